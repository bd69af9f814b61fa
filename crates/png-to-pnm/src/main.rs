//! `png-to-pnm INPUT OUTPUT` writes a PNG file as a PPM or PGM one, with 8 or 16 bits and without its alpha.

use std::error::Error;
use std::fs::{self, File};
use std::io::BufReader;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

fn convert(input: &Path, output: &Path) -> Result<(), Box<dyn Error>> {
    let mut decoder = png::Decoder::new(BufReader::new(File::open(input)?));
    decoder.set_transformations(png::Transformations::EXPAND);
    let mut reader = decoder.read_info()?;
    let mut pixels = vec![0; reader.output_buffer_size().ok_or("the picture is too large for memory")?];
    let frame = reader.next_frame(&mut pixels)?;

    let (bits, channels) = (frame.bit_depth as usize, frame.color_type.samples());
    let (kind, kept) = if channels < 3 { (5, 1) } else { (6, 3) };
    let mut file = format!("P{kind}\n{} {}\n{}\n", frame.width, frame.height, (1 << bits) - 1).into_bytes();
    file.extend(pixels[..frame.buffer_size()].chunks(channels * bits / 8).flat_map(|pixel| &pixel[..kept * bits / 8]));
    Ok(fs::write(output, file)?)
}

fn main() -> ExitCode {
    let [input, output] = &std::env::args_os().skip(1).map(PathBuf::from).collect::<Vec<_>>()[..] else {
        eprintln!("usage: png-to-pnm INPUT OUTPUT");
        return ExitCode::FAILURE;
    };
    convert(input, output)
        .inspect_err(|error| eprintln!("{}: {error}", input.display()))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
