//! The compiler's own limits, which keep a hostile shader's time and memory small. `docs/safety.md` lists them.
//!
//! Only macro arguments, `#if` expressions and structures are handled by recursion, so only their limits concern the
//! stack. Everything else is a flat list that is walked by a loop.

pub const SOURCE_BYTES: usize = 8 << 20;
/// The length of a name or a number.
pub const TOKEN_BYTES: usize = 1 << 15;
/// Tokens in a preprocessed shader, in its macros' definitions, or in one directive.
pub const TOKENS: usize = 1 << 20;
/// Tokens that macro expansion may handle, a long one counting as several, and bytes that `##` may make.
pub const EXPANSION_WORK: usize = 1 << 22;
/// Macro calls inside macro arguments, and operators inside an `#if`.
pub const PREPROCESSOR_NESTING: usize = 128;
/// Open brackets and waiting operators in an expression, and statements or `#if`s inside each other.
pub const NESTING: usize = 1024;
pub const STRUCTURE_NESTING: u32 = 32;
pub const PARAMETERS: usize = 256;
/// Functions of one name.
pub const OVERLOADS: usize = 256;
/// Scalars in one variable.
pub const TYPE_SCALARS: u32 = 1 << 16;
/// Scalars in all the constants of a shader, or in all the variables of a stage.
pub const TOTAL_SCALARS: usize = 1 << 21;
/// Scalars that a stage computes or moves once its calls are inlined.
pub const LOWERING_WORK: usize = 1 << 22;
/// Bytes in the names of a program's uniforms, once structures are expanded.
pub const NAME_BYTES: usize = 8 << 20;
pub const WARNINGS: usize = 100;
/// In one message, and in all the warnings together.
pub const MESSAGE_BYTES: usize = 16 << 10;

/// The bytes to [claim](relicgl_program::Room) for each thing that is counted.
pub mod cost {
    /// Of the source, or of a uniform's name.
    pub const BYTE: usize = 6;
    /// From the preprocessor to the checked module.
    pub const TOKEN: usize = 256;
    /// A token that a macro handles.
    pub const EXPANSION: usize = 64;
    /// Of a variable or a constant.
    pub const SCALAR: usize = 128;
    pub const UNIFORM: usize = 512;
    pub const LOWERING_STEP: usize = 32;
}
