//! The eight comparison functions, as one branch-free test.

use super::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compare {
    Never,
    Less,
    Equal,
    LessOrEqual,
    Greater,
    NotEqual,
    GreaterOrEqual,
    Always,
}

impl Compare {
    /// Whether `left` compares so with `right`. NaN passes only `NotEqual` and `Always`.
    #[inline(always)]
    pub fn floats<S: Simd>(self, left: f32x8<S>, right: f32x8<S>) -> mask32x8<S> {
        match self {
            Self::Never => mask32x8::splat(left.token(), false),
            Self::Less => left.simd_lt(right),
            Self::Equal => left.simd_eq(right),
            Self::LessOrEqual => left.simd_le(right),
            Self::Greater => left.simd_gt(right),
            Self::NotEqual => !left.simd_eq(right),
            Self::GreaterOrEqual => left.simd_ge(right),
            Self::Always => mask32x8::splat(left.token(), true),
        }
    }
}

/// Every function passes one run of differences, counted modulo 2³², so it is a subtraction and a range check.
#[derive(Clone, Copy, Default)]
pub struct Comparison {
    bias: i32,
    limit: i32,
}

impl Comparison {
    pub const fn new(compare: Compare) -> Self {
        const SPAN: i32 = 1 << 30;
        let (first, count) = match compare {
            Compare::Never => (0, 0),
            Compare::Less => (-SPAN, SPAN),
            Compare::Equal => (0, 1),
            Compare::LessOrEqual => (-SPAN, SPAN + 1),
            Compare::Greater => (1, SPAN),
            Compare::NotEqual => (1, -1),
            Compare::GreaterOrEqual => (0, SPAN),
            Compare::Always => (-SPAN, SPAN.wrapping_mul(2)),
        };
        Self { bias: i32::MIN.wrapping_sub(first), limit: i32::MIN.wrapping_add(count) }
    }

    /// Whether `left` compares so with `right`. Both must be below 2³⁰, as the bits of a float up to one are.
    #[inline(always)]
    pub fn passes<S: Simd>(self, left: u32x8<S>, right: u32x8<S>) -> mask32x8<S> {
        ((left - right).bitcast::<i32x8<S>>() + self.bias).simd_lt(self.limit)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_function_agrees_with_the_operator_at_the_extremes() {
        type Operator = fn(&u32, &u32) -> bool;
        let functions: [(Compare, Operator); 8] = [
            (Compare::Never, |_, _| false),
            (Compare::Less, u32::lt),
            (Compare::Equal, u32::eq),
            (Compare::LessOrEqual, u32::le),
            (Compare::Greater, u32::gt),
            (Compare::NotEqual, u32::ne),
            (Compare::GreaterOrEqual, u32::ge),
            (Compare::Always, |_, _| true),
        ];
        let values = [0, 1, 2, 255, (1 << 24) - 1, 1f32.to_bits(), (1 << 30) - 2, (1 << 30) - 1];
        for ((compare, operator), right) in
            functions.into_iter().flat_map(|function| values.map(|right| (function, right)))
        {
            let passed = vectorized!(Level::current(), simd => {
                mask_bits(Comparison::new(compare).passes(u32x8::load_array(simd, values), u32x8::splat(simd, right))).to_array()
            });
            assert_eq!(passed.map(|bits| bits != 0), values.map(|left| operator(&left, &right)), "{compare:?} {right}");
        }
    }
}
