//! Interface blocks. Each member becomes a global.

use super::Checker;
use super::layout::{self, BlockLayout, UNIFORM_BLOCKS};
use super::qualifiers::Kinds;
use super::scopes::{Meaning, Variable};
use crate::dialect::{Feature, NEVER};
use crate::log::{Location, Result, bail, ensure};
use crate::module::{Block, Class, Global};
use crate::names::{Name, Symbol};
use crate::stage::Stage;
use crate::syntax::{self, Declaration, Declarator, Located, Storage};
use crate::types::{Contents, Length, Type};

impl Checker<'_, '_> {
    pub(super) fn block(&mut self, block: &syntax::Block, at: Location) -> Result<()> {
        let name = self.name(block.name);
        ensure!(self.function.is_none(), at, "the block `{name}` must be outside any function");
        let qualification = self.qualification(&block.qualifiers, Kinds::LAYOUT | Kinds::STORAGE, "a block")?;
        let stage = self.session.stage;
        let class = match qualification.storage {
            Some(Storage::Uniform) => Class::Uniform,
            Some(Storage::In) if stage != Stage::Vertex => Class::Input,
            Some(Storage::Out) if stage != Stage::Fragment => Class::Output,
            _ => bail!(at, "a {} shader cannot have a block like `{name}`", stage.name()),
        };
        if class == Class::Uniform {
            self.require(UNIFORM_BLOCKS, at, "a uniform block")?;
        } else {
            self.require(Feature::since(150, NEVER), at, "a block of inputs or outputs")?;
            layout::refuse(&qualification.layout)?;
        }
        let layout = self.block_defaults.with(&qualification.layout, false)?;
        let array = self.block_length(block.instance.as_ref(), class, at)?;
        let index = if &*name == "gl_PerVertex" && class != Class::Uniform && stage != Stage::Fragment {
            self.redeclare_per_vertex(block.instance.as_ref(), class, at)?
        } else {
            self.declare_block_name(Located { at, item: block.name }, class)?;
            self.module.blocks.push(Block::new(name, class));
            if let Some(instance) = &block.instance {
                self.declare(instance.name, Meaning::Instance(self.module.blocks.len() - 1))?;
            }
            self.module.blocks.len() - 1
        };
        let declared = &mut self.module.blocks[index];
        declared.array = array;
        declared.packing = layout.packing;
        declared.has_instance_name = block.instance.is_some();
        declared.is_declared = true;
        block.members.iter().try_for_each(|member| self.block_member(index, member, layout))
    }

    fn block_length(&mut self, instance: Option<&Declarator>, class: Class, at: Location) -> Result<Option<Length>> {
        if instance.is_some() {
            self.require(Feature::since(150, 300), at, "a block's instance name")?;
        }
        let length = self.with_brackets(&Type::FLOAT, instance.and_then(|it| it.brackets.as_ref()), at)?.array;
        if class == Class::Input && self.session.stage == Stage::Geometry {
            let Some(length) = length else { bail!(at, "a geometry shader's input block must be an array") };
            return self.input_length(length, at).map(Some);
        }
        ensure!(length != Some(Length::Implicit), at, "this array of blocks needs a size");
        Ok(length)
    }

    /// Blocks of different classes may share a name, but nothing else may have it.
    fn declare_block_name(&mut self, name: Located<Symbol>, class: Class) -> Result<()> {
        let is_new = self.block_names.insert((name.item, class));
        ensure!(is_new, name.at, "the block `{}` is already declared", self.name(name.item));
        if matches!(self.scopes.get(name.item), Some(Meaning::Block)) {
            Ok(())
        } else {
            self.declare(name, Meaning::Block)
        }
    }

    fn redeclare_per_vertex(&mut self, instance: Option<&Declarator>, class: Class, at: Location) -> Result<usize> {
        let instance = instance.map(|instance| self.name(instance.name.item));
        let expected = (class == Class::Input).then_some("gl_in");
        ensure!(
            instance.as_deref() == expected,
            at,
            "the instance name of `gl_PerVertex` is {}",
            expected.unwrap_or("empty")
        );
        let is_first = self.per_vertex[usize::from(class == Class::Input)].is_none();
        ensure!(is_first, at, "`gl_PerVertex` is redeclared after it has been used or redeclared");
        self.per_vertex_block(class, at)
    }

    fn block_member(&mut self, block: usize, member: &Declaration, layout: BlockLayout) -> Result<()> {
        let at = member.specifier.at;
        let Block { name: block_name, class, array, has_instance_name, .. } = &self.module.blocks[block];
        let (block_name, class, has_instance_name) = (block_name.clone(), *class, *has_instance_name);
        let instances = if let Some(Length::Fixed(length)) = *array { length } else { 1 };
        let qualification = self.qualification(&member.qualifiers, Kinds::all() - Kinds::CONST, "a block's member")?;
        let agrees = matches!(
            (qualification.storage, class),
            (None, _)
                | (Some(Storage::In), Class::Input)
                | (Some(Storage::Out), Class::Output)
                | (Some(Storage::Uniform), Class::Uniform)
        );
        ensure!(agrees, at, "the members of `{block_name}` must be {}s", class.noun());
        self.refuse_inner_struct(&member.specifier)?;
        let base = self.specified(&member.specifier)?;
        let mut qualities = self.qualities(&qualification, class, at)?;
        qualities.precision = self.precision(&base, qualification.precision, at)?;
        match class {
            Class::Uniform => qualities.is_row_major = layout.with(&qualification.layout, true)?.is_row_major,
            _ => layout::refuse(&qualification.layout)?,
        }
        for declarator in &member.declarators {
            let Located { at, item: symbol } = declarator.name;
            let name = self.name(symbol);
            let ty = self.with_brackets(&base, declarator.brackets.as_ref(), at)?;
            let is_sized = ty.array != Some(Length::Implicit) || !self.session.version.es;
            ensure!(ty != Type::VOID && !ty.holds(Contents::SAMPLER) && is_sized, at, "a block cannot hold `{ty}`");
            self.check_interface_type(&ty, class, &qualities, at)?;
            self.charge(ty.scalars().saturating_mul(instances), at)?;
            if &*block_name == "gl_PerVertex" {
                let index = self.add_per_vertex_member(block, &name, at)?;
                self.requalify(index, ty, qualities, at)?;
                continue;
            }
            let index = self.module.globals.len();
            self.refuse_reserved(declarator.name)?;
            if !has_instance_name {
                self.declare(declarator.name, Meaning::Variable(Variable::Global(index)))?;
            }
            self.charge(block_name.len() as u32 / 4, at)?;
            let known_as = if has_instance_name { format!("{block_name}.{name}").into() } else { name.clone() };
            self.module.globals.push(Global { qualities, ..Global::new(known_as, ty, class) });
            self.enrol_member(block, name, index, at)?;
        }
        Ok(())
    }

    pub(super) fn enrol_member(&mut self, block: usize, name: Name, global: usize, at: Location) -> Result<()> {
        let is_new = self.members.insert((block, name.clone()), global).is_none();
        ensure!(is_new, at, "`{}` has two members named `{name}`", self.module.blocks[block].name);
        self.module.globals[global].block = Some(block);
        self.module.blocks[block].members.push(global);
        Ok(())
    }
}
