//! Saves presented frames as numbered PNG files, for `RELICGL_CAPTURE`.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};

use super::cancellation::Uncancellable;
use super::file_size;
use super::settings::{settings, warn};

static HAS_FAILED: AtomicBool = AtomicBool::new(false);

/// Where frames are to be saved, if anywhere.
pub fn folder() -> Option<&'static Path> {
    settings().capture_folder.as_deref().filter(|_| !HAS_FAILED.load(Ordering::Relaxed))
}

/// Saves RGB rows, from the top down. The first failure is reported, and ends the capture.
pub fn save(folder: &Path, size: (usize, usize), rows: impl Iterator<Item = Vec<u8>>) {
    let _uncancellable = Uncancellable::enter();
    if let Err(error) = next_file(folder).and_then(|file| encode(LimitedFile { file, len: 0 }, size, rows)) {
        HAS_FAILED.store(true, Ordering::Relaxed);
        warn(format_args!("RELICGL_CAPTURE: cannot save frames in {}: {error}", folder.display()));
    }
}

/// Never replaces a file, so that processes can share the folder.
fn next_file(folder: &Path) -> io::Result<File> {
    static NUMBER: AtomicU32 = AtomicU32::new(1);
    fs::create_dir_all(folder)?;
    loop {
        match File::create_new(folder.join(format!("frame-{:06}.png", NUMBER.fetch_add(1, Ordering::Relaxed)))) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
            result => return result,
        }
    }
}

/// Fails where a write would pass the limit on file sizes.
struct LimitedFile {
    file: File,
    len: usize,
}

impl Write for LimitedFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if !file_size::is_allowed(self.len + bytes.len()) {
            return Err(ErrorKind::FileTooLarge.into());
        }
        self.file.write(bytes).inspect(|written| self.len += written)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

fn encode(
    file: LimitedFile,
    (width, height): (usize, usize),
    mut rows: impl Iterator<Item = Vec<u8>>,
) -> io::Result<()> {
    let mut encoder = png::Encoder::new(BufWriter::new(file), width as u32, height as u32);
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_compression(png::Compression::Fast);
    let mut writer = encoder.write_header()?;
    let mut stream = writer.stream_writer()?;
    rows.try_for_each(|row| stream.write_all(&row))?;
    stream.finish()?;
    Ok(writer.finish()?)
}
