//! Turns a shader's tree into GLSL, with no more brackets than precedence needs.

use crate::Version;
use crate::arithmetic::Value;
use crate::syntax::{Class, Expression, Scalar, Shader, Statement, Type, Variable};

/// From the loosest to the tightest.
const LEVELS: [&[&str]; 15] = [
    &[","],
    &["=", "?"],
    &["||"],
    &["^^"],
    &["&&"],
    &["|"],
    &["^"],
    &["&"],
    &["==", "!="],
    &["<", "<=", ">", ">="],
    &["<<", ">>"],
    &["+", "-"],
    &["*", "/", "%"],
    &["prefix"],
    &["postfix"],
];

fn level(operator: &str) -> usize {
    LEVELS.iter().position(|level| level.contains(&operator)).expect("every operator has a level")
}

fn type_name(ty: &Type) -> String {
    match *ty {
        Type::Vector(scalar, 1) => ["bool", "int", "uint", "float"][scalar as usize].into(),
        Type::Vector(scalar, size) => format!("{}vec{size}", ["b", "i", "u", ""][scalar as usize]),
        Type::Matrix(columns, rows) => format!("mat{columns}x{rows}"),
        Type::Array(ref element, length) => format!("{}[{length}]", type_name(element)),
        Type::Struct(number, _) => format!("S{number}"),
    }
}

fn declarator(variable: &Variable) -> String {
    format!("{} {}", type_name(&variable.ty), variable.name)
}

pub fn source(shader: &Shader, version: Version) -> String {
    let is_old = version == Version::Glsl120;
    let mut text = format!("#version {}\n", if is_old { 120 } else { 330 });
    for ty in &shader.structs {
        let member = |(index, member)| format!(" {} m{index};", type_name(member));
        text += &format!(
            "struct {} {{{} }};\n",
            type_name(ty),
            ty.parts().iter().enumerate().map(member).collect::<String>()
        );
    }
    let attribute = if is_old { "attribute" } else { "in" };
    if !shader.is_fragment {
        text += &format!("{attribute} vec2 position;\n");
    }
    for variable in shader.variables.iter().filter(|variable| !variable.name.starts_with("gl_")) {
        let is_flat = matches!(variable.ty, Type::Vector(Scalar::Int | Scalar::Uint, _));
        let qualifier = match (&variable.class, shader.is_fragment) {
            (Class::Uniform(_), _) => "uniform",
            (Class::Input, false) => attribute,
            (Class::Input | Class::Output, _) if is_old => "varying",
            (Class::Input, _) => "in",
            (Class::Output, _) => "out",
            _ => continue,
        };
        let flat = if is_flat && qualifier != "uniform" { "flat " } else { "" };
        text += &format!("{flat}{qualifier} {};\n", declarator(variable));
    }
    text.extend(shader.globals.iter().map(|global| shader.statement(global, 0)));
    for (number, function) in shader.functions.iter().enumerate() {
        let parameter = |&parameter: &usize| match &shader.variables[parameter] {
            variable @ Variable { class: Class::Parameter(direction), .. } => {
                format!("{direction} {}", declarator(variable))
            }
            _ => unreachable!("it is a parameter"),
        };
        let parameters = function.parameters.iter().map(parameter).collect::<Vec<_>>().join(", ");
        let result = function.result.as_ref().map_or("void".into(), type_name);
        text += &format!("{result} f{number}({parameters}) {}\n", shader.block(&function.body, 0));
    }
    let position = if shader.is_fragment { "" } else { " gl_Position = vec4(position, 0, 1);" };
    text + &format!("void main() {{ f{}();{position} }}\n", shader.functions.len() - 1)
}

impl Shader {
    fn block(&self, statements: &[Statement], depth: usize) -> String {
        let statements: String = statements.iter().map(|statement| self.statement(statement, depth + 1)).collect();
        format!("{{\n{statements}{}}}", "  ".repeat(depth))
    }

    fn statement(&self, statement: &Statement, depth: usize) -> String {
        let whole = |expression| self.expression(expression, 0);
        let text = match statement {
            Statement::Declare(variable, value) => {
                let variable = &self.variables[*variable];
                let constant = if variable.class == Class::Constant { "const " } else { "" };
                format!("{constant}{} = {};", declarator(variable), self.expression(value, level("=")))
            }
            Statement::Expression(expression) => format!("{};", whole(expression)),
            Statement::If(condition, first, second) => {
                let otherwise = match &second[..] {
                    [] => String::new(),
                    [only] => format!(" else {}", self.statement(only, depth).trim()),
                    _ => format!(" else {}", self.block(second, depth)),
                };
                format!("if ({}) {}{otherwise}", whole(condition), self.block(first, depth))
            }
            Statement::Loop { keyword, counter, condition, step, body } => {
                let counter = format!("{} = 0;", declarator(&self.variables[*counter]));
                let (condition, body) = (whole(condition), self.block(body, depth));
                match (*keyword, step) {
                    (_, Some(step)) => format!("for ({counter} {condition}; {}) {body}", whole(step)),
                    ("do", _) => format!("{{ {counter} do {body} while ({condition}); }}"),
                    _ => format!("{{ {counter} while ({condition}) {body} }}"),
                }
            }
            Statement::Switch(selector, cases) => {
                let case = |(label, statements): &(Option<i32>, Vec<_>)| {
                    let label = label.map_or("default".into(), |label| format!("case {label}"));
                    format!(" {label}: {}", self.block(statements, depth))
                };
                format!("switch ({}) {{{} }}", whole(selector), cases.iter().map(case).collect::<String>())
            }
            Statement::Break => "break;".into(),
            Statement::Continue => "continue;".into(),
            Statement::Discard => "discard;".into(),
            Statement::Return(value) => format!("return {};", value.as_ref().map_or(String::new(), whole)),
        };
        format!("{}{text}\n", "  ".repeat(depth))
    }

    fn call(&self, callee: &str, arguments: &[Expression]) -> String {
        let arguments: Vec<_> = arguments.iter().map(|argument| self.expression(argument, level("="))).collect();
        format!("{callee}({})", arguments.join(", "))
    }

    /// In brackets, if it binds more loosely than `floor`.
    fn expression(&self, expression: &Expression, floor: usize) -> String {
        let tight = |operand| self.expression(operand, level("postfix"));
        let (operator, text) = match expression {
            Expression::Literal(value) => ("postfix", literal(value)),
            Expression::Variable(variable) => ("postfix", self.variables[*variable].name.clone()),
            Expression::Index(base, index) => ("postfix", format!("{}[{}]", tight(base), self.expression(index, 0))),
            Expression::Member(base, member) => ("postfix", format!("{}.m{member}", tight(base))),
            Expression::Swizzle(base, components) => {
                let letters = [b"xyzw", b"rgba", b"stpq"][components[0] % 3];
                let letters: String = components.iter().map(|&component| char::from(letters[component])).collect();
                ("postfix", format!("{}.{letters}", tight(base)))
            }
            Expression::Unary(operator, operand) => ("prefix", format!("{operator}{}", tight(operand))),
            Expression::Binary(operator, left, right) => {
                let own = level(operator);
                (*operator, format!("{} {operator} {}", self.expression(left, own), self.expression(right, own + 1)))
            }
            Expression::Assign(operator, place, value) => {
                ("=", format!("{} {operator}= {}", tight(place), self.expression(value, level("="))))
            }
            Expression::Step { operator, place, is_postfix: true } => {
                ("postfix", format!("{}{operator}{operator}", tight(place)))
            }
            Expression::Step { operator, place, .. } => ("prefix", format!("{operator}{operator}{}", tight(place))),
            Expression::Conditional(operands) => {
                let [condition, first, second] = &**operands;
                let condition = self.expression(condition, level("||"));
                ("?", format!("{condition} ? {} : {}", self.expression(first, 0), self.expression(second, level("="))))
            }
            Expression::Construct(ty, arguments) => ("postfix", self.call(&type_name(ty), arguments)),
            Expression::Implicit(integers) => return self.expression(integers, floor),
            Expression::BuiltIn(name, arguments) => ("postfix", self.call(name, arguments)),
            Expression::Call(function, arguments) => ("postfix", self.call(&format!("f{function}"), arguments)),
        };
        if level(operator) < floor { format!("({text})") } else { text }
    }
}

fn literal(value: &Value) -> String {
    match value {
        Value::Bool(value) => value.to_string(),
        Value::Int(value) => value.to_string(),
        Value::Uint(value) => format!("{value:#x}u"),
        _ => format!("{:?}", value.float()),
    }
}
