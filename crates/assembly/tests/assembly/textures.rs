//! What the texture instructions hand to the sampler.

use relicgl_assembly::Stage::Fragment;
use relicgl_program::Type;
use relicgl_program::shader::{Lod, Operation, Sampler, Target};

use crate::machine::{TEXEL, run};

const OPTIONS: &str = "OPTION ARB_fragment_program_shadow; OPTION MESA_texture_array;";

#[test]
fn each_target_takes_its_coordinates() {
    for (name, target, coordinates) in [
        ("1D", Target::D1, &[2.0][..]),
        ("2D", Target::D2, &[2.0, 4.0]),
        ("3D", Target::D3, &[2.0, 4.0, 6.0]),
        ("CUBE", Target::Cube, &[2.0, 4.0, 6.0]),
        ("RECT", Target::Rectangle, &[2.0, 4.0]),
        ("ARRAY1D", Target::D1Array, &[2.0, 4.0]),
        ("ARRAY2D", Target::D2Array, &[2.0, 4.0, 6.0]),
        ("SHADOW1D", Target::D1, &[2.0, 6.0]),
        ("SHADOW2D", Target::D2, &[2.0, 4.0, 6.0]),
        ("SHADOWRECT", Target::Rectangle, &[2.0, 4.0, 6.0]),
        ("SHADOWARRAY1D", Target::D1Array, &[2.0, 4.0, 6.0]),
    ] {
        let sampler = Sampler { index: 31, target, is_shadow: name.starts_with("SHADOW"), ty: Type::Float };
        for (mnemonic, lod, inputs) in [
            ("TEX", Lod::Implicit, coordinates.to_vec()),
            ("TXP", Lod::Implicit, coordinates.iter().map(|coordinate| coordinate / 8.0).collect()),
            ("TXB", Lod::Bias, [coordinates, &[8.0]].concat()),
        ] {
            let outcome =
                run(Fragment, &format!("{OPTIONS} {mnemonic} result.color, {{2, 4, 6, 8}}, texture[31], {name};"));
            assert_eq!(outcome.lookups, [(Operation::Sample { sampler, lod, offset: [0; 3] }, inputs)]);
            assert_eq!(outcome.color(Fragment), TEXEL);
        }
    }
}

#[test]
fn a_layered_shadow_map_takes_its_reference_from_w() {
    let outcome = run(Fragment, &format!("{OPTIONS} TEX result.color, {{2, 4, 6, 8}}, texture, SHADOWARRAY2D;"));
    let sampler = Sampler { index: 0, target: Target::D2Array, is_shadow: true, ty: Type::Float };
    let operation = Operation::Sample { sampler, lod: Lod::Implicit, offset: [0; 3] };
    assert_eq!(outcome.lookups, [(operation, vec![2.0, 4.0, 6.0, 8.0])]);
}

#[test]
fn lookups_are_swizzled_masked_and_saturated() {
    let body = "TEMP t; TEX t, -fragment.texcoord.wzyx, texture, 2D; TEX_SAT result.color.yzw, t, texture, 2D;";
    let outcome = run(Fragment, body);
    assert_eq!([&outcome.lookups[0].1, &outcome.lookups[1].1], [&[-4.0, -0.5], &TEXEL[..2]]);
    assert_eq!(outcome.color(Fragment), [0.0, 0.0, 1.0, 0.75]);
}
