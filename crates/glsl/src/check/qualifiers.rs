//! Qualifiers: their order, and where each may stand.

use super::Checker;
use crate::dialect::{Feature, NEVER};
use crate::log::{Location, Result, bail, ensure};
use crate::module::{Class, Qualities};
use crate::options::Extension;
use crate::stage::Stage;
use crate::syntax::{Interpolation, Located, Qualifier, Storage};
use crate::types::{Contents, Element, Precision, Type};

/// All that a list of qualifiers says.
#[derive(Default)]
pub struct Qualification {
    pub is_invariant: bool,
    pub interpolation: Option<Interpolation>,
    pub is_centroid: bool,
    pub is_const: bool,
    pub storage: Option<Storage>,
    pub precision: Option<Precision>,
    pub layout: Vec<LayoutItem>,
}

pub struct LayoutItem {
    pub name: String,
    pub value: Option<u32>,
    pub at: Location,
}

bitflags::bitflags! {
    /// Kinds of qualifier, in the order in which they must be written.
    #[derive(Clone, Copy, PartialEq, PartialOrd)]
    pub struct Kinds: u8 {
        const INVARIANT = 1;
        const INTERPOLATION = 2;
        const LAYOUT = 4;
        const CENTROID = 8;
        const CONST = 16;
        const STORAGE = 32;
        const PRECISION = 64;
    }
}

impl Checker<'_, '_> {
    /// `owner` names what they qualify.
    pub(super) fn qualification(
        &mut self,
        qualifiers: &[Located<Qualifier>],
        allowed: Kinds,
        owner: &str,
    ) -> Result<Qualification> {
        let mut found = Qualification::default();
        let mut seen = Kinds::empty();
        for &Located { at, item } in qualifiers {
            let kind = match item {
                Qualifier::LayoutItem(word, value) => {
                    let name = &self.session.names[word];
                    let name = if self.session.version.es { name.to_string() } else { name.to_ascii_lowercase() };
                    found.layout.push(LayoutItem { name, value, at });
                    continue;
                }
                Qualifier::Invariant => Kinds::INVARIANT,
                Qualifier::Layout => Kinds::LAYOUT,
                Qualifier::Centroid => Kinds::CENTROID,
                Qualifier::Const => Kinds::CONST,
                Qualifier::Interpolation(interpolation) => {
                    found.interpolation = Some(interpolation);
                    Kinds::INTERPOLATION
                }
                Qualifier::Storage(storage) => {
                    found.storage = Some(storage);
                    Kinds::STORAGE
                }
                Qualifier::Precision(precision) => {
                    found.precision = Some(precision);
                    Kinds::PRECISION
                }
            };
            let word = item.keyword();
            ensure!(allowed.contains(kind), at, "{owner} cannot be `{word}`");
            ensure!(!seen.contains(kind), at, "`{word}` follows another qualifier of its kind");
            // The specifications do not say where `layout` goes, except that it is before the storage.
            if seen.difference(Kinds::LAYOUT) > kind {
                self.session.tolerate(at, format_args!("`{word}` must come before the other qualifiers"))?;
            }
            seen |= kind;
        }
        found.is_invariant = seen.contains(Kinds::INVARIANT);
        found.is_centroid = seen.contains(Kinds::CENTROID);
        found.is_const = seen.contains(Kinds::CONST);
        Ok(found)
    }

    /// The class of a global.
    pub(super) fn class(&mut self, qualification: &Qualification, at: Location) -> Result<Class> {
        let Some(storage) = qualification.storage else { return Ok(Class::Private) };
        let word = Qualifier::Storage(storage).keyword();
        ensure!(!qualification.is_const, at, "a variable cannot be both `const` and `{word}`");
        if matches!(storage, Storage::In | Storage::Out) {
            let conventions = Extension::FragmentCoordConventions;
            let extension = if self.session.enabled.contains(conventions) {
                conventions
            } else {
                Extension::ExplicitAttribLocation
            };
            if !self.session.enabled.contains(extension) {
                self.session.require(Feature::GLSL_130.lenient(), at, format_args!("`{word}` on a global"))?;
            }
        }
        Ok(match (storage, self.session.stage) {
            (Storage::Uniform, _) => Class::Uniform,
            (Storage::In, _) | (Storage::Attribute, Stage::Vertex) | (Storage::Varying, Stage::Fragment) => {
                Class::Input
            }
            (Storage::Out, _) | (Storage::Varying, _) => Class::Output,
            (_, stage) => bail!(at, "a global of a {} shader cannot be `{word}`", stage.name()),
        })
    }

    /// Whether a global passes between two stages.
    fn is_varying(&self, class: Class) -> bool {
        match class {
            Class::Input => self.session.stage != Stage::Vertex,
            Class::Output => self.session.stage != Stage::Fragment,
            Class::Private | Class::Uniform => false,
        }
    }

    pub(super) fn can_be_invariant(&self, class: Class) -> bool {
        match class {
            Class::Output => self.is_varying(class) || self.session.version.since(130, 100),
            _ => self.is_varying(class) && !self.session.version.since(NEVER, 300),
        }
    }

    /// The qualities of a global, but for its layout and precision.
    pub(super) fn qualities(&mut self, qualification: &Qualification, class: Class, at: Location) -> Result<Qualities> {
        let &Qualification { interpolation, is_centroid, is_invariant, .. } = qualification;
        let (stage, noun) = (self.session.stage.name(), class.noun());
        ensure!(!is_invariant || self.can_be_invariant(class), at, "a {stage} shader's {noun} cannot be `invariant`");
        let interpolates = interpolation.is_some() || is_centroid;
        ensure!(!interpolates || self.is_varying(class), at, "a {stage} shader's {noun} is not interpolated");
        if interpolation.is_some() && qualification.storage == Some(Storage::Varying) {
            self.session.tolerate(at, format_args!("an interpolation qualifier needs `in` or `out`, not `varying`"))?;
        }
        Ok(Qualities { interpolation, is_centroid, is_invariant, ..Qualities::default() })
    }

    /// Checks that a global of this class may have the type.
    pub(super) fn check_interface_type(
        &mut self,
        ty: &Type,
        class: Class,
        qualities: &Qualities,
        at: Location,
    ) -> Result<()> {
        ensure!(class == Class::Uniform || !ty.holds(Contents::SAMPLER), at, "`{ty}` must be a uniform or a parameter");
        if matches!(class, Class::Private | Class::Uniform) {
            return Ok(());
        }
        let stage = self.session.stage;
        let never = Feature::since(NEVER, NEVER);
        let is_struct = ty.holds(Contents::STRUCT);
        let is_deep = matches!(&ty.element, Element::Struct(definition) if definition.depth > 1);
        let is_nested = is_struct && (is_deep || ty.holds(Contents::ARRAY));
        let is_matrix = ty.with_array(None).numeric().is_some_and(|numeric| numeric.is_matrix());
        let feature = match (self.is_varying(class), class) {
            _ if ty.holds(Contents::BOOL) => never,
            (true, _) if is_nested => Feature::since(150, NEVER),
            (true, _) if is_struct => Feature::since(150, 300),
            (false, _) if is_struct => never,
            (false, Class::Input) if ty.array.is_some() => Feature::since(150, NEVER),
            (false, Class::Output) if is_matrix => never,
            _ if ty.holds(Contents::INTEGER) => Feature::GLSL_130,
            _ => Feature::ALWAYS,
        };
        self.session.require(feature, at, format_args!("`{ty}` as a {} shader's {}", stage.name(), class.noun()))?;
        let must_be_flat = self.is_varying(class) && (stage == Stage::Fragment || self.session.version.es);
        let is_flat = qualities.interpolation == Some(Interpolation::Flat);
        ensure!(
            is_flat || !must_be_flat || !ty.holds(Contents::INTEGER),
            at,
            "an {} of `{ty}` must be `flat`",
            class.noun()
        );
        Ok(())
    }
}
