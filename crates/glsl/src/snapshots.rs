//! Source in, text out, for each pass.

use crate::dialect::Session;
use crate::module::{Access, Instruction, Module, Op};
use crate::syntax::{Node, Statement, Unit};
use crate::token::Token;
use crate::{Bindings, Options, Stage, parse, preprocess};

/// Layout does not count.
#[track_caller]
fn check(found: &str, expected: &str) {
    assert!(found.split_whitespace().eq(expected.split_whitespace()), "the snapshot is now:\n{found}");
}

fn tokens(source: &str, session: &mut Session) -> Vec<Token> {
    preprocess::preprocess(source.as_bytes(), session).unwrap()
}

#[test]
fn the_preprocessor_expands_pastes_and_skips() {
    let source = "#version 130
        #define JOIN(a, b) a ## b
        #define SELF(x) SELF(x + __LINE__)
        #if __VERSION__ > 120 && !defined GL_ES
        JOIN(vec, 4) v = SELF(JOIN(1, .5)); /* gone */
        #else
        #error skipped
        #endif";
    let options = Options::default();
    let session = &mut Session::new(Stage::Vertex, &options);
    let words: Vec<_> =
        tokens(source, session).iter().map(|token| token.lexeme.text(&session.names).into_owned()).collect();
    check(&words.join(" "), "vec4 v = SELF ( 1.5 + 5 ) ;");
}

/// The name of an enumeration's variant.
fn variant(value: &impl std::fmt::Debug) -> String {
    format!("{value:?}").split(['(', ' ']).next().unwrap().to_owned()
}

fn syntax(unit: &Unit, session: &Session) -> String {
    let node = |node: &Node| match *node {
        Node::Name(name) => session.names[name].to_string(),
        Node::Field(name) => format!(".{}", session.names[name]),
        Node::Literal(_, bits) => bits.to_string(),
        Node::Binary(operator) => operator.text().into(),
        Node::Prefix(operator) => format!("{}_", operator.text()),
        Node::Postfix(operator) => format!("_{}", operator.text()),
        Node::Call { arguments, .. } => format!("Call/{arguments}"),
        _ => variant(node),
    };
    let statement = |statement: &Statement| match statement {
        Statement::Expression(nodes) | Statement::If(nodes) | Statement::EndWhile { step: Some(nodes) } => {
            let nodes: Vec<_> = unit.nodes[nodes.clone()].iter().map(|it| node(&it.item)).collect();
            format!("{}({})\n", variant(statement), nodes.join(" "))
        }
        _ => variant(statement) + "\n",
    };
    unit.statements.iter().map(|it| statement(&it.item)).collect()
}

#[test]
fn the_parser_flattens_statements_and_puts_operators_last() {
    let source = "void main() {
        a = b += -c[1].x * (d + 2) - f(e++, 3);
        for (int i = 0; ; ++i) if (a || b && c) break; else if (d) a ? b : c = d;
    }";
    let options = Options::default();
    let session = &mut Session::new(Stage::Vertex, &options);
    let unit = parse::parse(&tokens(source, session), session).unwrap();
    let expected = "Function
        Expression(a b c 1 Index .x -_ d 2 + * e _++ 3 Call/2 - += =)
        OpenScope Declaration While
            If(a ShortCircuit b ShortCircuit c && ||) Break
            Else If(d) Expression(a Question b Colon c d = Conditional) EndIf EndIf
        EndWhile(i ++_) CloseScope
    EndFunction";
    check(&syntax(&unit, session), expected);
}

fn stack_code(module: &Module) -> String {
    let instruction = |Instruction { op, access }: &Instruction| {
        let text = match op {
            Op::Nothing => return String::new(),
            Op::Constant(words) => {
                format!("{:?}", Vec::from_iter(module.words(words).iter().map(|&it| f32::from_bits(it))))
            }
            Op::Global(global) => module.globals[*global].name.to_string(),
            Op::Local(local) => format!("local{local}"),
            Op::Compute(operation, _) => variant(operation),
            _ => variant(op),
        };
        if matches!(access, Access::Place | Access::Read) { text + " " } else { format!("{text}:{} ", variant(access)) }
    };
    module.functions.iter().flat_map(|function| &function.body).flat_map(|body| &body.code).map(instruction).collect()
}

#[test]
fn the_checker_folds_converts_and_branches_only_around_effects() {
    let source = "#version 120
        const vec2 scale = vec2(1, 2) * 2;
        uniform int count; uniform bool dim; varying vec2 v;
        float halve(float x) { return x / scale.x; }
        void main() {
            float sum = count;
            if (scale.y < 0.) discard;
            sum += dim ? halve(v.y) : 1.;
            gl_FragColor.r = dim && v.x > sum ? sum : v.x;
        }";
    let shader = crate::compile(Stage::Fragment, &[source.as_bytes()], &Options::default()).unwrap();
    let expected = "local0 [2.0] Binary Return
        count:ReadAsFloat Declare
        [0.0] If EndIf
        local0:Update dim Choose v Swizzle Call Otherwise [1.0] EndChoice Update Pop
        gl_FragColor Swizzle dim v Swizzle local0 Binary Binary local0 v Swizzle Select Assign Pop";
    check(&stack_code(&shader.module), expected);
}

#[test]
fn the_linker_and_the_lowering_leave_only_the_scalars_that_matter() {
    let vertex = "#version 140\nin vec4 a; out vec3 v; void main() { v = sqrt(a.wzy); }";
    let fragment = "#version 130
        in vec3 v; out float red; uniform vec2 u[2];
        void scale(inout vec3 x) { x.zy *= u[1]; }
        void main() { vec3 w = v; scale(w); red = w.y; }";
    let options = Options::default();
    let [vertex, fragment] = [(Stage::Vertex, vertex), (Stage::Fragment, fragment)]
        .map(|(stage, source)| crate::compile(stage, &[source.as_bytes()], &options).unwrap());
    let program = crate::link(&[&vertex, &fragment], &Bindings::default(), &options).unwrap();
    let listings = [program.vertex, program.fragment].map(|shader| shader.unwrap().program.to_string());
    let expected = "
        0: r0 = Attribute { attribute: Generic(0), component: 2 }()
        1: r0 = Sqrt(r0)
        results(r0)

        0: r0 = Interpolate(Interpolant {
            varying: Generic(0), component: 1, interpolation: Smooth, is_centroid: false })()
        1: r0 = Multiply(r0, u0[3])
        results(r0)";
    check(&listings.concat(), expected);
}
