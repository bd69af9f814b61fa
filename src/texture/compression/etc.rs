//! Decodes ETC2 and EAC (OpenGL ES 3.0, appendix C.1), of which ETC1 is a part.
//!
//! A block is one big-endian 64-bit word, with its texels numbered column by column. A colour block has two halves,
//! each a base colour that its texels brighten or darken. Where a second base, given as a difference, would overflow,
//! the same bits mean something else: four colours to pick from (modes T and H), or a plane.

use std::array::from_fn;

type Color = [i32; 3];

const INTENSITY_STEPS: [[i32; 2]; 8] = [[2, 8], [5, 17], [9, 29], [13, 42], [18, 60], [24, 80], [33, 106], [47, 183]];
const DISTANCES: [i32; 8] = [3, 6, 11, 16, 23, 32, 41, 64];
/// The four steps down of each EAC table. The steps up are each one shorter.
#[rustfmt::skip]
const EAC_STEPS: [[i32; 4]; 16] = [
    [3, 6, 9, 15], [3, 7, 10, 13], [2, 5, 8, 13], [2, 4, 6, 13], [3, 6, 8, 12], [3, 7, 9, 11], [4, 7, 8, 11],
    [3, 5, 8, 11], [2, 6, 8, 10], [2, 5, 8, 10], [2, 4, 8, 10], [2, 5, 7, 10], [3, 4, 7, 10], [1, 2, 3, 10],
    [4, 6, 8, 9], [3, 5, 7, 9],
];

#[derive(Clone, Copy)]
pub struct Block(u64);

/// Repeats a value's high bits below it, up to eight.
fn widen(value: i32, bits: u32) -> i32 {
    value << (8 - bits) | value >> (2 * bits - 8)
}

fn opaque(color: Color, step: i32) -> [u8; 4] {
    let [red, green, blue] = color.map(|component| (component + step).clamp(0, 255) as u8);
    [red, green, blue, u8::MAX]
}

/// Of the texel that is at `index` when they are counted row by row.
fn texel_number(index: usize) -> u32 {
    (index % 4 * 4 + index / 4) as u32
}

impl Block {
    /// From the first eight bytes.
    pub fn new(bytes: &[u8]) -> Self {
        Self(u64::from_be_bytes(*bytes.first_chunk().expect("a block has eight bytes")))
    }

    fn bits(self, high: u32, low: u32) -> i32 {
        (self.0 << (63 - high) >> (63 - high + low)) as i32
    }

    fn bit(self, index: u32) -> i32 {
        self.bits(index, index)
    }

    fn selector(self, index: usize) -> usize {
        (self.bit(16 + texel_number(index)) << 1 | self.bit(texel_number(index))) as usize
    }

    /// The texels, row by row. With `has_alpha`, the bit that would choose separate bases lets texels be transparent.
    pub fn colors(self, has_alpha: bool) -> [[u8; 4]; 16] {
        let (has_difference, has_holes) = (has_alpha || self.bit(33) == 1, has_alpha && self.bit(33) == 0);
        let first = [63, 55, 47].map(|high| self.bits(high, high - 4));
        let differences = [58, 50, 42].map(|high| (self.bits(high, high - 2) ^ 4) - 4);
        let second: Color = from_fn(|component| first[component] + differences[component]);
        let palettes = match second.iter().position(|component| !(0..32).contains(component)) {
            _ if !has_difference => {
                let base = |high: u32| [high, high - 8, high - 16].map(|high| widen(self.bits(high, high - 3), 4));
                self.halves([base(63), base(59)], false)
            }
            None => self.halves([first, second].map(|base| base.map(|component| widen(component, 5))), has_holes),
            Some(0) => [self.t_palette(); 2],
            Some(1) => [self.h_palette(); 2],
            Some(_) => return self.plane(),
        };
        from_fn(|index| match self.selector(index) {
            2 if has_holes => [0; 4],
            selector => palettes[if self.bit(32) == 1 { index / 8 } else { index % 4 / 2 }][selector],
        })
    }

    fn halves(self, bases: [Color; 2], has_holes: bool) -> [[[u8; 4]; 4]; 2] {
        let tables = [self.bits(39, 37), self.bits(36, 34)];
        from_fn(|half| {
            let [short, long] = INTENSITY_STEPS[tables[half] as usize];
            [if has_holes { 0 } else { short }, long, -short, -long].map(|step| opaque(bases[half], step))
        })
    }

    fn t_palette(self) -> [[u8; 4]; 4] {
        let first = [self.bits(60, 59) << 2 | self.bits(57, 56), self.bits(55, 52), self.bits(51, 48)];
        let second = [self.bits(47, 44), self.bits(43, 40), self.bits(39, 36)];
        let [first, second] = [first, second].map(|base| base.map(|component| widen(component, 4)));
        let distance = DISTANCES[(self.bits(35, 34) << 1 | self.bit(32)) as usize];
        [opaque(first, 0), opaque(second, distance), opaque(second, 0), opaque(second, -distance)]
    }

    fn h_palette(self) -> [[u8; 4]; 4] {
        let first = [self.bits(62, 59), self.bits(58, 56) << 1 | self.bit(52), self.bit(51) << 3 | self.bits(49, 47)];
        let second = [self.bits(46, 43), self.bits(42, 39), self.bits(38, 35)];
        let [first, second] = [first, second].map(|base| base.map(|component| widen(component, 4)));
        // The order of the two bases is the distance's last bit.
        let distance = DISTANCES[(self.bit(34) << 2 | self.bit(32) << 1) as usize + usize::from(first >= second)];
        [opaque(first, distance), opaque(first, -distance), opaque(second, distance), opaque(second, -distance)]
    }

    fn plane(self) -> [[u8; 4]; 16] {
        let blue = self.bit(48) << 5 | self.bits(44, 43) << 3 | self.bits(41, 39);
        let [origin, right, top] = [
            [self.bits(62, 57), self.bit(56) << 6 | self.bits(54, 49), blue],
            [self.bits(38, 34) << 1 | self.bit(32), self.bits(31, 25), self.bits(24, 19)],
            [self.bits(18, 13), self.bits(12, 6), self.bits(5, 0)],
        ]
        .map(|[red, green, blue]| [widen(red, 6), widen(green, 7), widen(blue, 6)]);
        from_fn(|index| {
            let (x, y) = (index as i32 % 4, index as i32 / 4);
            opaque(from_fn(|c| (x * right[c] + y * top[c] + (4 - x - y) * origin[c] + 2) >> 2), 0)
        })
    }

    /// For each texel of an EAC block, row by row, its step from the base.
    fn steps(self) -> [i32; 16] {
        let table = EAC_STEPS[self.bits(51, 48) as usize];
        from_fn(|index| {
            let low = 45 - 3 * texel_number(index);
            let step = table[self.bits(low + 1, low) as usize];
            if self.bit(low + 2) == 1 { step - 1 } else { -step }
        })
    }

    pub fn alphas(self) -> [u8; 16] {
        self.steps().map(|step| (self.bits(63, 56) + step * self.bits(55, 52)).clamp(0, 255) as u8)
    }

    /// Values of eleven bits, widened to sixteen.
    pub fn channel(self, is_signed: bool) -> [u16; 16] {
        let (base, multiplier) = (self.bits(63, 56), (8 * self.bits(55, 52)).max(1));
        self.steps().map(|step| match is_signed {
            true => {
                let value = (8 * i32::from(base as i8).max(-127) + step * multiplier).clamp(-1023, 1023);
                (value.signum() * (value.abs() << 5 | value.abs() >> 5)) as u16
            }
            false => {
                let value = (8 * base + 4 + step * multiplier).clamp(0, 2047);
                (value << 5 | value >> 6) as u16
            }
        })
    }
}
