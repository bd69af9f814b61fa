//! Debug messages (KHR_debug, section 5.5.1).

use crate::context::prelude::*;

/// With the terminator.
pub const MAX_MESSAGE_LENGTH: usize = 4096;

gl_enum! {
    #[derive(Hash)]
    pub enum Source, "message source" {
        GL_DEBUG_SOURCE_API => Api,
        GL_DEBUG_SOURCE_WINDOW_SYSTEM => WindowSystem,
        GL_DEBUG_SOURCE_SHADER_COMPILER => ShaderCompiler,
        GL_DEBUG_SOURCE_THIRD_PARTY => ThirdParty,
        GL_DEBUG_SOURCE_APPLICATION => Application,
        GL_DEBUG_SOURCE_OTHER => Other,
    }
}

gl_enum! {
    #[derive(Hash)]
    pub enum MessageType, "message type" {
        GL_DEBUG_TYPE_ERROR => Error,
        GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR => Deprecated,
        GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR => Undefined,
        GL_DEBUG_TYPE_PORTABILITY => Portability,
        GL_DEBUG_TYPE_PERFORMANCE => Performance,
        GL_DEBUG_TYPE_MARKER => Marker,
        GL_DEBUG_TYPE_PUSH_GROUP => PushGroup,
        GL_DEBUG_TYPE_POP_GROUP => PopGroup,
        GL_DEBUG_TYPE_OTHER => Other,
    }
}

gl_enum! {
    pub enum Severity, "message severity" {
        GL_DEBUG_SEVERITY_HIGH => High,
        GL_DEBUG_SEVERITY_MEDIUM => Medium,
        GL_DEBUG_SEVERITY_LOW => Low,
        GL_DEBUG_SEVERITY_NOTIFICATION => Notification,
    }
}

impl Source {
    pub const COUNT: usize = Self::Other as usize + 1;

    /// One of the two that a program may give its own messages.
    pub fn external(name: GLenum) -> GlResult<Self> {
        let source = Self::from_gl(name).filter(|source| matches!(source, Self::Application | Self::ThirdParty));
        source.ok_or_else(|| unknown(name, "source for the program's own messages"))
    }
}

impl MessageType {
    pub const COUNT: usize = Self::Other as usize + 1;
}

#[derive(Clone)]
pub struct Message {
    pub source: Source,
    pub kind: MessageType,
    /// That of an error is its code.
    pub id: GLuint,
    pub severity: Severity,
    text: Box<[u8]>,
}

impl Message {
    pub fn new(source: Source, kind: MessageType, id: GLuint, severity: Severity, text: &[u8]) -> Self {
        let text = text.iter().take(MAX_MESSAGE_LENGTH - 1).chain(&[0]).copied().collect();
        Self { source, kind, id, severity, text }
    }

    pub fn terminated_text(&self) -> &[u8] {
        &self.text
    }
}
