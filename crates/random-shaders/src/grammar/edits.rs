//! Damage to a shader, a token or a statement at a time, so that the compiler gets far before it meets the mistake.

use super::Grammar;

pub const GLSL_PHRASES: &str = "\
    void bool int uint float vec2 ivec3 bvec4 mat2 mat4x3 sampler2D isampler3D struct const uniform in out inout \
    attribute varying centroid flat invariant highp precision if else for while do switch case default break \
    continue return discard true 0 1 2 7 65535 4294967295u -1 0. 1e38 ( ) [ ] { } . , ; : ? = += <<= ++ - * / % & ! \
    == < && || [] [2] [1] () .x .xx .length() layout(location=7) layout(index=1,location=0) layout(packed) \
    layout(points) main gl_in gl_PerVertex gl_Position gl_FragData gl_FragDepth gl_ClipDistance gl_DepthRange \
    gl_TextureMatrix gl_MaxLights texelFetch textureSize texture2D inverse modf noise2 dFdx outerProduct __LINE__ ## \
    defined \n#define \n#undef \n#if \n#else\n \n#endif\n \n#line \n";

pub const ASSEMBLY_PHRASES: &str = "ARL COS EX2 EXP FRC KIL LG2 LIT LOG POW RCP RSQ SCS SWZ TEX TXB XPD MOV_SAT END OPTION TEMP \
    ALIAS ATTRIB OUTPUT PARAM ADDRESS state program result vertex fragment texture env local color depth position \
    state.matrix.mvp state.matrix.texture[7].invtrans.row[1..3] state.light[0].spot.direction state.fog.params \
    result.depth result.color.back vertex.attrib[9] fragment.position 1D CUBE RECT SHADOW2D t0 same many A in x w r xyz \
    0 1 3 63 255 256 4096 4294967296 1e38 1e-45 1e999 1. .5 1e . .. , ; = + - [ ] { } # \0 \u{feff}";

fn tokens(text: &str) -> Vec<&str> {
    let is_word = |letter: char| letter.is_ascii_alphanumeric() || letter == '_';
    let mut tokens = Vec::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let length =
            if is_word(first) { rest.find(|letter| !is_word(letter)).unwrap_or(rest.len()) } else { first.len_utf8() };
        let spaces = rest[length..].len() - rest[length..].trim_start_matches(' ').len();
        let (token, after) = rest.split_at(length + spaces);
        tokens.push(token);
        rest = after;
    }
    tokens
}

impl Grammar {
    /// The first byte's low bits choose the kind of edit. Then come a position, and a phrase or another position.
    pub fn edit(&self, source: &mut String, bytes: [u8; 5]) {
        let mut tokens = tokens(source);
        let [position, other] =
            [&bytes[1..3], &bytes[3..5]].map(|pair| usize::from(u16::from_le_bytes([pair[0], pair[1]])));
        let position = position % tokens.len();
        let phrase = format!(" {} ", self.phrases[other % self.phrases.len()]);
        let is_like =
            |token: &&str| token.starts_with(char::is_alphabetic) == tokens[position].starts_with(char::is_alphabetic);
        let statement_at = |start: usize| {
            start..tokens[start..].iter().position(|it| it.starts_with(';')).map_or(start, |end| start + end + 1)
        };
        let next_statement = |near: usize| statement_at(statement_at(near % tokens.len()).end);
        let (replaced, inserted) = match bytes[0] % 8 {
            0 => (position..position, vec![&*phrase]),
            1 | 2 => (position..position + 1, vec![&*phrase]),
            3 => (position..position + 1, vec![" "]),
            4 | 5 => (
                position..position + 1,
                tokens[other % tokens.len()..].iter().copied().filter(is_like).take(1).chain([" "]).collect(),
            ),
            6 => (next_statement(position), vec![" "]),
            _ => {
                (next_statement(position).start..next_statement(position).start, tokens[next_statement(other)].to_vec())
            }
        };
        tokens.splice(replaced, inserted);
        *source = tokens.concat();
    }
}
