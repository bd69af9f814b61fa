//! Points and point sprites (section 3.3, ARB_point_sprite).

use super::batch::Command;
use super::scan::Scanner;
use super::shape::{Shape, first_pixel_from};
use super::varyings::{Figure, to_depth};
use super::{DrawState, MAX_WIDTH, MIN_SMOOTH_WIDTH, Position, SUBPIXEL_BITS, SUBPIXELS};
use crate::fragment::{Blocks, Varying};
use crate::simd::*;
use crate::surface::Rect;

const HALF: i32 = SUBPIXELS / 2;

/// Sprites have `t` running downwards.
const SPRITE_COORDINATES: Varying =
    Varying { base: [0.5, 0.5, 0.0, 1.0], first: [1.0, 0.0, 0.0, 0.0], second: [0.0, -1.0, 0.0, 0.0] };

#[derive(Clone, Copy)]
pub struct Size {
    width: f32,
    /// Half the side of the square that holds its fragments, in subpixels.
    reach: i32,
    opacity: f32,
}

impl Size {
    #[inline(always)]
    pub fn new(state: &DrawState, record: &[Vec4]) -> Self {
        let style = &state.point;
        let wanted = style.size.or_else(|| state.layout.extras.map(|slot| record[slot][1])).unwrap_or(1.0);
        if !style.smooth && !state.multisample && style.sprite_units.is_none() {
            return Self { width: 1.0, reach: ((wanted + 0.5) as i32).max(1) * HALF, opacity: 1.0 };
        }
        let least = if style.smooth || state.multisample { MIN_SMOOTH_WIDTH.max(style.fade_threshold) } else { 1.0 };
        let width = wanted.max(least).min(MAX_WIDTH);
        let fade = if wanted < style.fade_threshold { wanted / style.fade_threshold } else { 1.0 };
        Self { width, reach: (width * HALF as f32) as i32 + if style.smooth { HALF } else { 0 }, opacity: fade * fade }
    }

    #[inline(always)]
    pub fn bounds(self, centre: Position, sample: [i32; 2]) -> Rect {
        // A point on the border between two pixels belongs to the upper or right one.
        let pixel = |coordinate: i32, axis: usize| first_pixel_from(coordinate + 1, sample[axis]);
        let Position { x, y, .. } = centre;
        Rect {
            left: pixel(x - self.reach, 0),
            bottom: pixel(y - self.reach, 1),
            right: pixel(x + self.reach, 0),
            top: pixel(y + self.reach, 1),
        }
    }
}

#[simd]
#[inline(never)]
pub fn draw<S: Simd>(simd: S, scanner: &mut Scanner, commands: &[Command]) {
    let (state, sample) = (scanner.state, scanner.sample_position);
    let is_round = scanner.pass.coverage.is_some();
    for command in commands {
        let vertex = command.operands[0];
        let (centre, size) = (scanner.position(vertex), Size::new(state, &scanner.records[vertex as usize..]));
        let shape = Shape { bounds: size.bounds(centre, sample).intersect(scanner.bounds), edges: [] };
        if shape.bounds.is_empty() {
            continue;
        }

        // The weights run from -½ to ½ across the point.
        let from_centre = |place: [i32; 2]| {
            let offset =
                |place: i32, coordinate: i32| (place - (coordinate & (SUBPIXELS - 1))) as f32 / SUBPIXELS as f32;
            [offset(place[0], centre.x), offset(place[1], centre.y)]
        };
        let (step, [x, y]) = (1.0 / size.width, from_centre([HALF; 2]));
        let planes = [[step, 0.0, 0.0, 0.0], [0.0, step, 0.0, 0.0], [x * step, y * step, 1.0, 0.0]];
        let figure = Figure {
            corners: [vertex; 3],
            side: command.side(),
            origin: [centre.x >> SUBPIXEL_BITS, centre.y >> SUBPIXEL_BITS],
            planes: [
                f32x4::load_array(simd, planes[0]),
                f32x4::load_array(simd, planes[1]),
                f32x4::load_array(simd, planes[2]),
            ],
            base_depth: to_depth(centre.z, scanner.depth_max),
        };

        scanner.scan(
            simd,
            &shape,
            &figure,
            #[inline(always)]
            |blocks: &mut Blocks, primitive: usize| {
                if is_round {
                    let [x, y] = from_centre(sample);
                    // A disc smaller than a pixel is drawn one pixel wide, with its own area.
                    let (radius, area) = if state.point.smooth && size.width < 1.0 {
                        (0.5, size.width * size.width)
                    } else {
                        (size.width / 2.0, 1.0)
                    };
                    blocks.setups[primitive].outline =
                        [[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [x, y, radius, area * size.opacity]];
                } else if let Some(units) = state.point.sprite_units {
                    blocks.primary[primitive].base[3] *= size.opacity;
                    for (stage, _) in
                        state.layout.texcoord_slots().enumerate().filter(|(_, (unit, _))| units & (1 << unit) != 0)
                    {
                        blocks.texcoords[stage][primitive] = SPRITE_COORDINATES;
                    }
                }
            },
        );
    }
}
