//! Arrays, and relative addressing.

use relicgl_assembly::Stage::Vertex;
use relicgl_program::shader::State;

use crate::machine::{Machine, STAGES, Vector, load, run};

fn numbered(first: f32) -> Vector {
    [first, first + 0.25, first + 0.5, first + 0.75]
}

/// Reads `a[A.x offset]`. Environment parameter `n` is numbered `100 + n`, a local one `200 + n`, and clip plane
/// `300 + n`.
fn element(list: &str, address: f32, offset: &str) -> Vector {
    let body = format!(
        "ADDRESS A; PARAM a[] = {{{list}}}; MOV result.fogcoord, state.clip[2].plane;
         ARL A.x, program.local[20].x; MOV result.color, a[A.x {offset}];"
    );
    let block = |first: u16| (first..first + 20).map(|number| numbered(number.into())).collect::<Vec<_>>();
    let (environment, local) = (block(100), [block(200), vec![[address; 4]]].concat());
    let state = |state| match state {
        State::ClipPlane(plane) => numbered(300.0 + f32::from(plane)),
        _ => panic!("{state:?} is not bound"),
    };
    Machine { environment: &environment, local: &local, state: &state }.run(&load(Vertex, &body)).color(Vertex)
}

#[test]
fn the_address_is_the_floor() {
    for (address, expected) in [(-1.7, 100.0), (-0.01, 101.0), (1.0, 103.0), (3.7, 105.0)] {
        assert_eq!(element("program.env[0..9]", address, "+ 2"), numbered(expected));
    }
}

#[test]
fn offsets_reach_as_far_as_arrays() {
    for (address, offset) in [(3.0, ""), (67.0, "-64"), (-60.0, "+63"), (4099.0, "- 4096"), (-4092.0, "+4095")] {
        assert_eq!(element("program.local[5..9]", address, offset), numbered(208.0));
    }
}

#[test]
fn arrays_of_every_mixture_are_zero_outside() {
    let constant = "{7, 7.25, 7.5, 7.75}";
    for (list, expected) in [
        (format!("{constant}, {constant}"), &[7, 7][..]),
        ("program.env[3..5]".into(), &[103, 104, 105]),
        ("program.local[2], program.local[0], program.local[1]".into(), &[202, 200, 201]),
        (format!("program.env[0..1], {constant}, program.env[2], program.env[9]"), &[100, 101, 7, 102, 109]),
        (
            format!(
                "state.clip[1].plane, {constant}, program.local[4..5], state.clip[2].plane, program.env[0], {constant}"
            ),
            &[301, 7, 204, 205, 302, 100, 7],
        ),
    ] {
        for index in -3..10i16 {
            let number = usize::try_from(index).ok().and_then(|index| expected.get(index));
            let expected = number.map_or([0.0; 4], |&number: &u16| numbered(number.into()));
            assert_eq!(element(&list, (index + 1).into(), "-1"), expected, "{index} of {list}");
        }
        // Some of these would wrap to zero as offsets in words.
        for address in [1_073_741_824.0, -2_147_483_648.0, 4_294_967_296.0, f32::INFINITY, f32::MIN] {
            assert_eq!(element(&list, address, ""), [0.0; 4], "{address} of {list}");
        }
    }
}

#[test]
fn the_address_starts_at_zero_and_follows_each_load() {
    let body = "ADDRESS A; ALIAS B = A; PARAM a[] = {10, 20, 30}; MOV result.color.x, a[A.x];
        ARL A.x, vertex.color.x; MOV result.color.y, a[B.x];
        ARL B.x, 1.x; MOV result.color.zw, -a[A.x].x;";
    assert_eq!(run(Vertex, body).color(Vertex), [10.0, 30.0, -20.0, -20.0]);
}

#[test]
fn absolute_indices() {
    for stage in STAGES {
        let body = "PARAM a[3] = {-1, {2, 3}, +4}; MAD result.color, a[1], a[2], a[0];";
        assert_eq!(run(stage, body).color(stage), [7.0, 11.0, -1.0, 3.0]);
    }
}
