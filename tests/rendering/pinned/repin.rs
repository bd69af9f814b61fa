//! Rewrites the hashes, says which pictures moved, and keeps each as a PNG file to look at.

use std::fs::{self, File};
use std::io::BufReader;
use std::path::Path;

use super::{HASHES, HEIGHT, WIDTH, fnv1a, parse, scenes};

pub fn rewrite_hashes() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let folder = root.join("target/pinned");
    fs::create_dir_all(&folder).unwrap();
    let (mut pinned, mut lines) = (parse(HASHES), String::new());
    for scene in scenes::all() {
        let (name, picture) = (&scene.name, scene.render());
        let (path, hashes) = (folder.join(format!("{name}.png")), picture.hashes());
        match pinned.remove(name.as_str()) {
            None => println!("new      {name}"),
            Some(old) if old == hashes => {}
            Some(old) => println!("moved    {name}: {}", describe_move(old, &path, &picture.rgba)),
        }
        save(&path, &picture.rgba);
        lines += &format!("{name} {hashes}\n");
    }
    pinned.keys().for_each(|name| println!("removed  {name}"));
    fs::write(root.join("tests/rendering/pinned/hashes.txt"), lines).unwrap();
    println!("The pictures are in {}.", folder.display());
}

/// If an earlier run left the pinned picture at `path`, it is compared, and kept beside the new one.
fn describe_move(old_hashes: &str, path: &Path, rgba: &[u8]) -> String {
    let is_pinned = |rgba: &[u8]| old_hashes.starts_with(&format!("{:016x}", fnv1a(rgba)));
    if is_pinned(rgba) {
        return "its depths or stencil values".into();
    }
    let Some(old) = load(path).filter(|old| is_pinned(old)) else { return "its colours".into() };
    fs::rename(path, path.with_extension("before.png")).unwrap();
    let distance = |(old, new): (&[u8], &[u8])| old.iter().zip(new).map(|(old, new)| old.abs_diff(*new)).max();
    let distances: Vec<u8> = old.chunks(4).zip(rgba.chunks(4)).filter_map(distance).filter(|&it| it > 0).collect();
    format!("{} pixels, by up to {}", distances.len(), distances.iter().max().unwrap_or(&0))
}

fn flipped(rgba: &[u8]) -> Vec<u8> {
    rgba.chunks(WIDTH * 4).rev().flatten().copied().collect()
}

fn save(path: &Path, rgba: &[u8]) {
    let mut encoder = png::Encoder::new(File::create(path).unwrap(), WIDTH as u32, HEIGHT as u32);
    encoder.set_color(png::ColorType::Rgba);
    encoder.write_header().unwrap().write_image_data(&flipped(rgba)).unwrap();
}

fn load(path: &Path) -> Option<Vec<u8>> {
    let mut reader = png::Decoder::new(BufReader::new(File::open(path).ok()?)).read_info().ok()?;
    let mut rgba = vec![0; WIDTH * HEIGHT * 4];
    reader.next_frame(&mut rgba).ok()?;
    Some(flipped(&rgba))
}
