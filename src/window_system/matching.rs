//! Selecting configurations by an attribute list, by the rules that GLX, EGL and WGL share.

/// The value of both `GLX_DONT_CARE` and `EGL_DONT_CARE`.
pub const DONT_CARE: i32 = -1;

/// How a configuration's value must compare with the one asked for.
#[derive(Clone, Copy, PartialEq)]
pub enum Rule {
    Exact,
    AtLeast,
    /// It has every bit asked for.
    Mask,
    Ignored,
}

/// The value asked for each attribute.
pub struct Wishes(Vec<(i32, i32, Rule)>);

impl Wishes {
    /// Lays `asked` over a table of attributes, defaults and rules. Fails with the first attribute that is not in it.
    pub fn new(table: &[(i32, i32, Rule)], asked: impl IntoIterator<Item = (i32, i32)>) -> Result<Self, i32> {
        let mut wishes = Self(table.to_vec());
        for (name, value) in asked {
            wishes.0.iter_mut().find(|row| row.0 == name).ok_or(name)?.1 = value;
        }
        Ok(wishes)
    }

    pub fn get(&self, name: i32) -> i32 {
        self.0.iter().find(|row| row.0 == name).map_or(DONT_CARE, |row| row.1)
    }

    pub fn ignore_if(&mut self, is_ignored: impl Fn(i32) -> bool) {
        self.0.retain(|row| !is_ignored(row.0));
    }

    pub fn are_met_by(&self, attribute: impl Fn(i32) -> Option<i32>) -> bool {
        self.0.iter().filter(|row| row.1 != DONT_CARE).all(|&(name, wish, rule)| match rule {
            Rule::Exact => attribute(name) == Some(wish),
            Rule::AtLeast => attribute(name) >= Some(wish),
            Rule::Mask => attribute(name).is_some_and(|bits| bits & wish == wish),
            Rule::Ignored => true,
        })
    }

    /// The total of those `bits` whose attributes were asked to be positive, by which colour buffers are ranked.
    pub fn wanted_bits(&self, names: [i32; 4], bits: [i32; 4]) -> i32 {
        names.into_iter().zip(bits).filter(|&(name, _)| self.get(name) > 0).map(|(_, bits)| bits).sum()
    }
}

/// Programs ask for 32 bits to mean the deepest depth buffer, since Mesa has such a one. Ours has 24.
pub fn attainable_depth(bits: i32) -> i32 {
    if bits <= 32 { bits.min(24) } else { bits }
}
