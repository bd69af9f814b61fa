//! Calls, and the choice among overloaded functions.

use smallvec::SmallVec;

use super::Checker;
use super::operand::{CONVERSIONS, Form, Operand, integers_to_convert};
use super::scopes::Meaning;
use crate::arithmetic::Operation;
use crate::builtin::functions::{self, Function};
use crate::builtin::textures::{TextureCall, TextureFunction};
use crate::dialect::Feature;
use crate::log::{Location, Result, bail, ensure};
use crate::module::{Access, Derivative, Direction, Op};
use crate::names::Symbol;
use crate::syntax::TypeName;
use crate::types::{BasicType, Numeric, Type};

/// A call of `ftransform` makes these active.
const FTRANSFORM_INPUTS: [&str; 2] = ["gl_Vertex", "gl_ModelViewProjectionMatrix"];

/// A built-in function's signature that fits a call.
struct BuiltInCall {
    callee: BuiltIn,
    parameters: SmallVec<[BasicType; 4]>,
    result: Type,
    feature: Feature,
}

#[derive(Clone, Copy)]
enum BuiltIn {
    Function(Function),
    Texture(TextureCall),
}

#[derive(Clone, Copy, PartialEq)]
enum Fit {
    Exact,
    Converted,
}

impl Checker<'_, '_> {
    /// An array's constructor has `brackets`, with or without a size.
    pub(super) fn call(
        &mut self,
        callee: TypeName,
        brackets: Option<Option<Operand>>,
        arguments: &mut [Operand],
        at: Location,
    ) -> Result<Operand> {
        if let (TypeName::Named(name), None) = (callee, &brackets) {
            match self.scopes.get(name) {
                Some(Meaning::Struct(_)) => {}
                Some(Meaning::Function) | None => return self.function_call(name, arguments, at),
                Some(_) if self.functions_have_own_names() => return self.function_call(name, arguments, at),
                Some(_) => bail!(at, "`{}` is not a function", self.name(name)),
            }
        }
        let element = Type { element: self.element_named(callee, at)?, array: None };
        let Some(size) = brackets else { return self.construct(element, arguments, at) };
        self.require(Feature::GLSL_120, at, "an array's constructor")?;
        let length = match &size {
            Some(size) => self.demand_integer(size, "an array's size")?,
            None => arguments.len() as i64,
        };
        let ty = self.array_of(&element, length, at)?;
        if let Some((size, first)) = size.zip(arguments.first_mut()) {
            self.body.code[size.code.start].op = Op::Nothing;
            // Folding then drops that instruction too.
            first.code.start = size.code.start;
        }
        self.construct(ty, arguments, at)
    }

    fn function_call(&mut self, symbol: Symbol, arguments: &mut [Operand], at: Location) -> Result<Operand> {
        let name = self.name(symbol);
        let types: SmallVec<[Type; 4]> = arguments.iter().map(|argument| argument.ty.clone()).collect();
        let start = arguments.first().map_or(self.body.code.len(), |first| first.code.start);
        for fit in [Fit::Exact, Fit::Converted] {
            let overloads = self.overloads.get(&symbol).map_or(&[][..], Vec::as_slice);
            let mut fitting = overloads.iter().filter(|&&function| self.user_function_fits(function, &types, fit));
            if let Some(&function) = fitting.next() {
                ensure!(fitting.next().is_none(), at, "`{name}({})` could mean several functions", list(&types));
                return self.user_call(function, arguments, start, at);
            }
        }
        for fit in [Fit::Exact, Fit::Converted] {
            if let Some(call) = self.built_in_function(&name, &types, fit) {
                self.session.require(call.feature, at, format_args!("`{name}({})`", list(&types)))?;
                if self.overloads.contains_key(&symbol) && !self.session.version.es {
                    self.session.tolerate(at, format_args!("the shader's own `{name}` hides the built-in one"))?;
                }
                return self.built_in_call(call, &name, arguments, start, at);
            }
        }
        let is_known = self.overloads.contains_key(&symbol) || self.is_built_in_function(&name);
        ensure!(is_known, at, "the function `{name}` is not declared");
        bail!(at, "no function `{name}` takes `({})`", list(&types))
    }

    fn fits(&self, from: &Type, to: &Type, fit: Fit) -> bool {
        if fit == Fit::Exact { from == to } else { self.can_convert(from, to) }
    }

    fn user_function_fits(&self, function: usize, arguments: &[Type], fit: Fit) -> bool {
        let parameters = &self.module.functions[function].parameters;
        parameters.len() == arguments.len()
            && parameters.iter().zip(arguments).all(|(parameter, argument)| match parameter.direction {
                Direction::In => self.fits(argument, &parameter.ty, fit),
                Direction::Out => self.fits(&parameter.ty, argument, fit),
                Direction::InOut => *argument == parameter.ty,
            })
    }

    fn user_call(&mut self, function: usize, arguments: &mut [Operand], start: usize, at: Location) -> Result<Operand> {
        for (position, argument) in arguments.iter_mut().enumerate() {
            let parameter = self.module.functions[function].parameters[position].clone();
            match (parameter.direction, integers_to_convert(&parameter.ty, &argument.ty)) {
                (Direction::In, _) => {
                    self.read(argument)?;
                    self.convert(argument, &parameter.ty)?;
                }
                (Direction::Out, Some(integers)) => {
                    self.require(CONVERSIONS, argument.at, "converting an `out` argument")?;
                    self.write(argument, Access::PlaceOfFloats(integers))?;
                }
                (Direction::Out, None) => self.write(argument, Access::Place)?,
                (Direction::InOut, _) => self.write(argument, Access::Update)?,
            }
        }
        let result = self.module.functions[function].result.clone();
        self.body.calls.push(function);
        Ok(self.produce_effect(Op::Call(function), result, start, at))
    }

    /// Whether the shader's language has a built-in function of this name.
    pub(super) fn is_built_in_function(&self, name: &str) -> bool {
        match functions::lookup(name) {
            Some((_, signatures)) => signatures.iter().any(|signature| self.session.has(signature.feature)),
            None => TextureFunction::named(name).is_some_and(|it| self.session.has(it.feature(self.session.stage))),
        }
    }

    pub(super) fn has_built_in_signature(&self, name: &str, parameters: &[Type]) -> bool {
        self.built_in_function(name, parameters, Fit::Exact).is_some_and(|call| self.session.has(call.feature))
    }

    /// One that the language has is preferred. Any other is found only to say what it needs.
    fn built_in_function(&self, name: &str, arguments: &[Type], fit: Fit) -> Option<BuiltInCall> {
        let takes = |call: &BuiltInCall| {
            call.parameters.len() == arguments.len()
                && arguments.iter().zip(&call.parameters).all(|(argument, &to)| self.fits(argument, &to.into(), fit))
        };
        let Some((function, signatures)) = functions::lookup(name) else {
            return self.texture_function(name, arguments).filter(takes);
        };
        let numerics: SmallVec<[Numeric; 4]> = arguments.iter().map(Type::numeric).collect::<Option<_>>()?;
        let instances = signatures.iter().filter_map(|signature| {
            let (parameters, result) = signature.instance(&numerics)?;
            let result = result.map_or(Type::VOID, Type::from);
            Some(BuiltInCall { callee: BuiltIn::Function(function), parameters, result, feature: signature.feature })
        });
        // An exact match that only a later version has must not hide one that converts.
        instances.filter(takes).find(|call| fit == Fit::Converted || self.session.has(call.feature))
    }

    fn texture_function(&self, name: &str, arguments: &[Type]) -> Option<BuiltInCall> {
        let sampler = arguments.first()?.sampler()?;
        let size = arguments.get(1).and_then(Type::numeric).map_or(0, |position| position.rows);
        let signature = TextureFunction::named(name)?.signature(sampler, size, arguments.len(), self.session.stage)?;
        let rest = signature.parameters.into_iter().map(BasicType::Numeric);
        Some(BuiltInCall {
            callee: BuiltIn::Texture(signature.call),
            parameters: std::iter::once(BasicType::Sampler(sampler)).chain(rest).collect(),
            result: signature.call.result.into(),
            feature: signature.feature,
        })
    }

    fn built_in_call(
        &mut self,
        call: BuiltInCall,
        name: &str,
        arguments: &mut [Operand],
        start: usize,
        at: Location,
    ) -> Result<Operand> {
        for (argument, &parameter) in arguments.iter_mut().zip(&call.parameters) {
            self.read(argument)?;
            self.convert(argument, &parameter.into())?;
        }
        let function = match call.callee {
            BuiltIn::Function(function) => function,
            BuiltIn::Texture(lookup) => return self.texture_call(lookup, arguments, at),
        };
        let stage = self.session.stage;
        ensure!(function.stage().is_none_or(|only| only == stage), at, "a {} shader has no `{name}`", stage.name());
        let numeric = |argument: Option<&Operand>| argument.and_then(|it| it.ty.numeric()).expect("the signature fits");
        let ty = call.result;
        let operation = match function {
            Function::Componentwise(function) => Operation::Componentwise(function, numeric(arguments.last()).scalar),
            Function::Algebraic(function) => Operation::Algebraic(function, numeric(arguments.first())),
            Function::Pack(encoding) => Operation::Pack(encoding),
            Function::Unpack(encoding) => Operation::Unpack(encoding),
            Function::Noise => return Ok(self.produce(Op::Compute(Operation::Zeros(ty.scalars()), 1), ty, start, at)),
            Function::DerivativeX | Function::DerivativeY | Function::Fwidth if arguments[0].constant().is_some() => {
                Operation::Zeros(ty.scalars())
            }
            Function::DerivativeX => return Ok(self.produce(Op::Derivative(Derivative::X), ty, start, at)),
            Function::DerivativeY => return Ok(self.produce(Op::Derivative(Derivative::Y), ty, start, at)),
            Function::Fwidth => return Ok(self.produce(Op::Derivative(Derivative::Width), ty, start, at)),
            Function::Ftransform => {
                for input in FTRANSFORM_INPUTS {
                    let symbol = self.session.names.intern(input);
                    self.named(symbol, at)?;
                    self.emit(Op::Pop);
                }
                return Ok(self.produce(Op::FixedPosition, ty, start, at));
            }
            Function::EmitVertex => return Ok(self.produce_effect(Op::EmitVertex, ty, start, at)),
            Function::EndPrimitive => return Ok(self.produce_effect(Op::EndPrimitive, ty, start, at)),
            Function::Modf => {
                let is_float = matches!(self.body.code[arguments[1].code.end - 1].access, Access::Read);
                ensure!(is_float, at, "`modf` needs floats to write to");
                self.write(&arguments[1], Access::Place)?;
                return Ok(self.produce_effect(Op::SplitFloat, ty, start, at));
            }
        };
        let mut result = self.compute(operation, arguments, ty, at)?;
        if let Form::Constant(constant) = &mut result.form {
            constant.calls_built_in = true;
        }
        Ok(result)
    }

    fn texture_call(&mut self, mut call: TextureCall, arguments: &[Operand], at: Location) -> Result<Operand> {
        if let Some(position) = call.offset_operand {
            let offset = &arguments[usize::from(position)];
            let words = self.demand_constant(offset, "a texel offset")?;
            let limits = &self.session.options.limits;
            let range = limits.min_program_texel_offset..=limits.max_program_texel_offset;
            for (axis, word) in call.offset.iter_mut().zip(self.module.words(&words)) {
                let texels = word.cast_signed();
                if !range.contains(&texels) {
                    self.session
                        .warnings
                        .add(offset.at, format_args!("the texel offset {texels} is outside {range:?}"));
                }
                *axis = texels.clamp(*range.start(), *range.end()) as i8;
            }
        }
        // A lookup has no effect, but costs enough to deserve a branch.
        Ok(self.produce_effect(Op::Texture(call), call.result.into(), arguments[0].code.start, at))
    }
}

/// Formats types with commas between them, and only if the text is needed.
fn list(types: &[Type]) -> impl std::fmt::Display {
    struct List<'a>(&'a [Type]);
    impl std::fmt::Display for List<'_> {
        fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
            let mut shown = self.0.iter().take(crate::bounds::PARAMETERS).enumerate();
            shown.try_for_each(|(position, ty)| write!(out, "{}{ty}", if position > 0 { ", " } else { "" }))
        }
    }
    List(types)
}
