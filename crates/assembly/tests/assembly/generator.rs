//! Writes random valid programs, and works out what each must compute as it goes.
//!
//! It keeps to the instructions whose results the specification fixes to the bit. Tokens are separated by spaces.

use std::array::from_fn;

use fastrand::Rng;
use relicgl_assembly::Stage;

use crate::machine::{INPUT, TEXEL, Vector};

const TEMPORARIES: usize = 4;
const PARAMETERS: usize = 12;

pub struct Sample {
    pub body: String,
    pub environment: [Vector; PARAMETERS],
    pub local: [Vector; PARAMETERS],
    pub color: Vector,
}

struct Generator<'a> {
    random: &'a mut Rng,
    stage: Stage,
    body: String,
    array: Vec<Vector>,
    temporaries: [Vector; TEMPORARIES],
    address: f64,
}

pub fn generate(random: &mut Rng, stage: Stage) -> Sample {
    let [environment, local] = [(); 2].map(|()| from_fn(|_| vector(random)));
    let mut generator = Generator {
        random,
        stage,
        body: format!("TEMP t0 , t1 , t2 , t3 ; ATTRIB input = {} . texcoord [ 1 ] ;\n", stage_name(stage)),
        array: Vec::new(),
        temporaries: [[0.0; 4]; TEMPORARIES],
        address: 0.0,
    };
    generator.declare_array(&environment, &local);
    if stage == Stage::Vertex {
        generator.body += "ADDRESS A ;\n";
    }
    for _ in 0..generator.random.usize(1..30) {
        generator.instruction();
    }
    let Generator { mut body, temporaries: [a, b, c, d], .. } = generator;
    body += "ADD t0 , t0 , t1 ; ADD t2 , t2 , t3 ; SUB result . color , t0 , t2 ;";
    Sample { body, environment, local, color: from_fn(|at| (a[at] + b[at]) - (c[at] + d[at])) }
}

fn stage_name(stage: Stage) -> &'static str {
    if stage == Stage::Vertex { "vertex" } else { "fragment" }
}

fn vector(random: &mut Rng) -> Vector {
    from_fn(|_| f32::from(random.i8(-12..=12)) / 4.0)
}

fn literal([x, y, z, w]: Vector) -> String {
    format!("{{ {x} , {y} , {z} , {w} }}")
}

impl Generator<'_> {
    /// Mixes constants with both kinds of parameter, sometimes in order and sometimes not.
    fn declare_array(&mut self, environment: &[Vector], local: &[Vector]) {
        let mut items = Vec::new();
        for (name, block) in [("env", environment), ("local", local)] {
            for first in (0..PARAMETERS).step_by(3).filter(|_| self.random.bool()) {
                let last = first + 2;
                items.push((format!("program . {name} [ {first} .. {last} ]"), block[first..=last].to_vec()));
            }
        }
        for _ in 0..self.random.usize(1..4) {
            let constant = vector(self.random);
            items.push((literal(constant), vec![constant]));
        }
        if self.random.bool() {
            self.random.shuffle(&mut items);
        }
        let (list, vectors): (Vec<_>, Vec<_>) = items.into_iter().unzip();
        self.body += &format!("PARAM a [ ] = {{ {} }} ;\n", list.join(" , "));
        self.array = vectors.concat();
    }

    fn alphabet(&mut self) -> [char; 4] {
        if self.stage == Stage::Fragment && self.random.bool() { ['r', 'g', 'b', 'a'] } else { ['x', 'y', 'z', 'w'] }
    }

    fn source(&mut self) -> (String, Vector) {
        match self.random.u8(..8) {
            0 => ("input".into(), INPUT),
            1 => {
                let constant = vector(self.random);
                (literal(constant), constant)
            }
            2 | 3 if self.stage == Stage::Vertex => {
                let offset = self.random.i8(-2..12);
                let index = self.address + f64::from(offset);
                let element = self.array.get(index as usize).filter(|_| index >= 0.0);
                (format!("a [ A . x {offset:+} ]"), element.copied().unwrap_or_default())
            }
            2..=4 => {
                let index = self.random.usize(..self.array.len());
                (format!("a [ {index} ]"), self.array[index])
            }
            _ => {
                let index = self.random.usize(..TEMPORARIES);
                (format!("t{index}"), self.temporaries[index])
            }
        }
    }

    fn operand(&mut self) -> (String, Vector) {
        let ((name, vector), alphabet) = (self.source(), self.alphabet());
        let swizzle: [usize; 4] = from_fn(|_| self.random.usize(..4));
        let (sign, factor) = if self.random.bool() { ("-", -1.0) } else { ("", 1.0) };
        let letters = String::from_iter(swizzle.map(|component| alphabet[component]));
        (format!("{sign} {name} . {letters}"), swizzle.map(|component| factor * vector[component]))
    }

    fn instruction(&mut self) {
        let is_fragment = self.stage == Stage::Fragment;
        if !is_fragment && self.random.u8(..5) == 0 {
            let (name, [_, _, z, _]) = self.source();
            self.body += &format!("ARL A . x , {name} . z ;\n");
            self.address = if z.is_nan() { 0.0 } else { z.floor().into() };
            return;
        }
        let [(first, a), (second, b), (third, c)] = from_fn(|_| self.operand());
        let dot3 = a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
        let (mnemonic, arity, mut result) = match self.random.u8(..if is_fragment { 17 } else { 14 }) {
            0 => ("MOV", 1, a),
            1 => ("ABS", 1, a.map(f32::abs)),
            2 => ("FLR", 1, a.map(f32::floor)),
            3 => ("ADD", 2, from_fn(|at| a[at] + b[at])),
            4 => ("SUB", 2, from_fn(|at| a[at] - b[at])),
            5 => ("MUL", 2, from_fn(|at| a[at] * b[at])),
            6 => ("MIN", 2, from_fn(|at| a[at].min(b[at]))),
            7 => ("MAX", 2, from_fn(|at| a[at].max(b[at]))),
            8 => ("SLT", 2, from_fn(|at| f32::from(a[at] < b[at]))),
            9 => ("SGE", 2, from_fn(|at| f32::from(a[at] >= b[at]))),
            10 => ("DP3", 2, [dot3; 4]),
            11 => ("DPH", 2, [dot3 + b[3]; 4]),
            12 => ("DST", 2, [1.0, a[1] * b[1], a[2], b[3]]),
            13 => ("MAD", 3, from_fn(|at| a[at] * b[at] + c[at])),
            14 => ("CMP", 3, from_fn(|at| if a[at] < 0.0 { b[at] } else { c[at] })),
            15 => ("LRP", 3, from_fn(|at| a[at] * b[at] + (1.0 - a[at]) * c[at])),
            _ => ("TXP", 1, TEXEL),
        };
        let mut operands = [first, second, third][..arity].join(" , ");
        if mnemonic == "TXP" {
            operands += " , texture [ 2 ] , 2D";
        }
        let suffix = if is_fragment && self.random.u8(..4) == 0 { "_SAT" } else { "" };
        if !suffix.is_empty() {
            result = result.map(|value| if value > 0.0 { value.min(1.0) } else { 0.0 });
        }

        let (index, mask, alphabet) = (self.random.usize(..TEMPORARIES), self.random.u8(1..16), self.alphabet());
        let mut letters = String::new();
        for component in (0..4).filter(|component| mask >> component & 1 == 1) {
            self.temporaries[index][component] = result[component];
            letters.push(alphabet[component]);
        }
        self.body += &format!("{mnemonic}{suffix} t{index} . {letters} , {operands} ;\n");
    }
}
