//! Built-in variables, which are declared when a shader first names them, and what it may redeclare of them.

use std::sync::Arc;

use relicgl_program::shader::{BuiltIn, Varying};

use super::Checker;
use super::layout::{self, COORDINATES};
use super::qualifiers::LayoutItem;
use super::scopes::{Meaning, Variable};
use crate::builtin::uniforms::{self, Contents};
use crate::builtin::variables::{self, PER_VERTEX, Role};
use crate::dialect::Feature;
use crate::log::{Location, Result, bail, ensure};
use crate::module::{Block, Class, Global, Qualities};
use crate::names::{Name, Symbol};
use crate::stage::Stage;
use crate::syntax::Located;
use crate::types::{Element, Field, Length, Scalar, Struct, Type};

impl Checker<'_, '_> {
    pub(super) fn meaning(&mut self, symbol: Symbol, at: Location) -> Result<Option<Meaning>> {
        if let Some(meaning) = self.scopes.get(symbol).or_else(|| self.built_ins.get(&symbol)) {
            return Ok(Some(meaning.clone()));
        }
        let name = self.name(symbol);
        let meaning = if name.starts_with("gl_") { self.built_in(&name, at)? } else { None };
        self.built_ins.extend(meaning.clone().map(|meaning| (symbol, meaning)));
        Ok(meaning)
    }

    fn built_in(&mut self, name: &Name, at: Location) -> Result<Option<Meaning>> {
        let stage = self.session.stage;
        let limits = &self.session.options.limits;
        let global = |index| Meaning::Variable(Variable::Global(index));
        let (meaning, feature) = if let Some((value, feature)) = variables::constant(name, limits) {
            (Meaning::Constant(Type::INT, self.intern([value.cast_unsigned()])), feature)
        } else if let Some(variable) = variables::lookup(name, stage, limits) {
            let class = if variable.is_output { Class::Output } else { Class::Input };
            let index = match variable.is_output && PER_VERTEX.contains(&&**name) {
                true => self.per_vertex_block(class, at).and_then(|block| self.member(block, name, at))?,
                false => self.add_built_in(name, variable.ty, class, variable.role),
            };
            (global(index), variable.feature)
        } else if let Some(contents) = uniforms::lookup(name, 0) {
            let array = uniforms::length(name, limits).map(Length::Fixed);
            let ty = self.state_type(contents).with_array(array);
            (global(self.add_built_in(name, ty, Class::Uniform, Role::State)), uniforms::feature(name))
        } else if let Some(Contents::Struct(name, fields)) =
            uniforms::example_of(name).and_then(|it| uniforms::lookup(it, 0))
        {
            (Meaning::Struct(self.state_struct(name, &fields)), uniforms::feature(name))
        } else if &**name == "gl_in" && stage == Stage::Geometry {
            (Meaning::Instance(self.per_vertex_block(Class::Input, at)?), Feature::ALWAYS)
        } else {
            return Ok(None);
        };
        self.session.require(feature, at, format_args!("`{name}`"))?;
        Ok(Some(meaning))
    }

    fn add_built_in(&mut self, name: &Name, ty: Type, class: Class, role: Role) -> usize {
        self.module.globals.push(Global { role: Some(role), ..Global::new(name.clone(), ty, class) });
        self.module.globals.len() - 1
    }

    fn state_type(&mut self, contents: Contents) -> Type {
        match contents {
            Contents::Numeric(numeric, _) => numeric.into(),
            Contents::Struct(name, fields) => {
                Type { element: Element::Struct(self.state_struct(name, &fields)), array: None }
            }
        }
    }

    /// There is one definition of each, so that the uniforms which have it are of the same type.
    fn state_struct(&mut self, name: &str, fields: &[uniforms::StateField]) -> Arc<Struct> {
        if let Some(known) = self.state_structs.iter().find(|known| &*known.name == name) {
            return known.clone();
        }
        let field = |&(name, rows, ..): &uniforms::StateField| Field {
            name: name.into(),
            ty: Type::vector(Scalar::Float, rows),
            precision: None,
        };
        let definition = Arc::new(Struct::new(name.into(), fields.iter().map(field).collect()));
        self.state_structs.push(definition.clone());
        definition
    }

    /// `gl_PerVertex`. Unless the shader redeclares it, it gains its members as they are named.
    pub(super) fn per_vertex_block(&mut self, class: Class, at: Location) -> Result<usize> {
        let is_input = class == Class::Input;
        if let Some(known) = self.per_vertex[usize::from(is_input)] {
            return Ok(known);
        }
        let array = is_input.then(|| self.input_length(Length::Implicit, at)).transpose()?;
        let block = Block {
            array,
            has_instance_name: is_input,
            is_declared: false,
            ..Block::new("gl_PerVertex".into(), class)
        };
        self.per_vertex[usize::from(is_input)] = Some(self.module.blocks.len());
        self.module.blocks.push(block);
        Ok(self.module.blocks.len() - 1)
    }

    /// The global that is a member of a block.
    pub(super) fn member(&mut self, block: usize, name: &Name, at: Location) -> Result<usize> {
        if let Some(&known) = self.members.get(&(block, name.clone())) {
            return Ok(known);
        }
        let declared = &self.module.blocks[block];
        ensure!(!declared.is_declared, at, "`{}` has no member `{name}`", declared.name);
        self.add_per_vertex_member(block, name, at)
    }

    pub(super) fn add_per_vertex_member(&mut self, block: usize, name: &Name, at: Location) -> Result<usize> {
        let Some(variable) = variables::per_vertex(name) else { bail!(at, "`gl_PerVertex` has no member `{name}`") };
        self.session.require(variable.feature, at, format_args!("`{name}`"))?;
        let index = self.add_built_in(name, variable.ty, self.module.blocks[block].class, variable.role);
        self.enrol_member(block, name.clone(), index, at)?;
        Ok(index)
    }

    pub(super) fn redeclare_built_in(
        &mut self,
        name: Located<Symbol>,
        ty: Type,
        class: Class,
        qualities: Qualities,
        layout: &[LayoutItem],
    ) -> Result<()> {
        let at = name.at;
        let Some(Meaning::Variable(Variable::Global(index))) = self.meaning(name.item, at)? else {
            return self.refuse_reserved(name);
        };
        let Global { name: text, ty: earlier, class: earlier_class, role, usage, .. } =
            self.module.globals[index].clone();
        let is_in_redeclared_block =
            self.module.globals[index].block.is_some_and(|block| self.module.blocks[block].is_declared);
        ensure!(!is_in_redeclared_block, at, "`{text}` has been redeclared with `gl_PerVertex`");
        let stage = self.session.stage.name();
        ensure!(class == earlier_class, at, "`{text}` is a {stage} shader's {}", earlier_class.noun());
        if role == Some(Role::System(BuiltIn::FragCoord(0))) && self.session.could_have(COORDINATES) {
            self.require(COORDINATES, at, "redeclaring `gl_FragCoord`")?;
            let coordinates = layout::coordinates(layout)?;
            let first = self.module.layout.coordinates.replace(coordinates);
            ensure!(first.is_some() || !usage.is_named, at, "`{text}` is redeclared after it has been used");
            ensure!(first.is_none_or(|first| first == coordinates), at, "`{text}` is redeclared with another layout");
        } else {
            use Varying::*;
            layout::refuse(layout)?;
            let is_color = matches!(role, Some(Role::Varying(Color | BackColor | SecondaryColor | BackSecondaryColor)));
            if earlier.array != Some(Length::Implicit) && !(is_color && self.session.has(Feature::GLSL_130)) {
                self.session.tolerate(at, format_args!("the built-in `{text}` is redeclared"))?;
            }
        }
        self.check_extent(name, &ty, usage)?;
        self.requalify(index, ty, qualities, at)
    }

    /// Gives a built-in variable the qualities and the size of a redeclaration.
    pub(super) fn requalify(&mut self, index: usize, ty: Type, qualities: Qualities, at: Location) -> Result<()> {
        let global = &mut self.module.globals[index];
        let Global { name, ty: earlier, .. } = &*global;
        let is_sized = earlier.array == Some(Length::Implicit) && ty.array.is_some() && ty.element == earlier.element;
        ensure!(is_sized || ty == *earlier, at, "`{name}` is `{earlier}`, not `{ty}`");
        if let Some(limit) = global.role.and_then(|role| variables::max_length(role, &self.session.options.limits)) {
            ensure!(ty.elements() <= limit, at, "`{name}` can have at most {limit} elements");
        }
        global.ty = ty;
        global.qualities =
            Qualities { is_invariant: qualities.is_invariant || global.qualities.is_invariant, ..qualities };
        Ok(())
    }
}
