//! Debug output (KHR_debug, ARB_debug_output), and what a context reports of ARB_robustness.
//!
//! A message for the program's callback waits here until the command has let go of the context: see `abi/guard.rs`.

mod filter;
mod labels;
mod message;

use std::collections::VecDeque;

use filter::Filter;
pub use labels::MAX_LABEL_LENGTH;
pub use message::{MAX_MESSAGE_LENGTH, Message};
use message::{MessageType, Severity, Source};

use super::prelude::*;
use crate::platform::memory::check_not_short;

/// The most messages in the log, or waiting for the callback. Later ones are dropped.
const MAX_KEPT_MESSAGES: usize = 1024;
/// With the default group.
const MAX_GROUP_DEPTH: usize = 64;

#[derive(Clone, Copy, Default)]
pub struct Callback {
    pub function: GLDEBUGPROC,
    /// The address that the function is handed.
    pub user: usize,
}

#[derive(Default)]
pub struct DebugOutput {
    pub is_enabled: bool,
    /// Output is synchronous whatever this says.
    is_synchronous: bool,
    /// The reset strategy that the context was made with. It changes nothing, since there are no resets.
    pub is_lost_on_reset: bool,
    pub callback: Callback,
    undelivered: Vec<Message>,
    log: VecDeque<Message>,
    filter: Filter,
    /// The message of each pushed group, and the filter of the group around it.
    groups: Vec<(Message, Filter)>,
}

impl DebugOutput {
    pub(super) fn report_error(&mut self, code: GLenum, explanation: std::fmt::Arguments) {
        if self.is_enabled {
            self.send(Message::new(
                Source::Api,
                MessageType::Error,
                code,
                Severity::High,
                explanation.to_string().as_bytes(),
            ));
        }
    }

    pub(super) fn report_compiler_error(&mut self, explanation: std::fmt::Arguments) {
        if self.is_enabled {
            let text = explanation.to_string();
            self.send(Message::new(Source::ShaderCompiler, MessageType::Error, 0, Severity::High, text.as_bytes()));
        }
    }

    fn send(&mut self, message: Message) {
        match self.callback.function {
            _ if !self.is_enabled || !self.filter.passes(&message) => {}
            Some(_) if self.undelivered.len() < MAX_KEPT_MESSAGES && self.undelivered.try_reserve(1).is_ok() => {
                self.undelivered.push(message)
            }
            None if self.log.len() < MAX_KEPT_MESSAGES
                && check_not_short().is_ok()
                && self.log.try_reserve(1).is_ok() =>
            {
                self.log.push_back(message)
            }
            _ => {}
        }
    }

    #[inline(always)]
    pub fn has_undelivered(&self) -> bool {
        !self.undelivered.is_empty()
    }

    pub fn take_undelivered(&mut self) -> Vec<Message> {
        std::mem::take(&mut self.undelivered)
    }

    /// Removes the oldest message from the log, if its text and terminator have room in `capacity` bytes.
    pub fn take_logged(&mut self, capacity: usize) -> Option<Message> {
        self.log.front().filter(|message| message.terminated_text().len() <= capacity)?;
        self.log.pop_front()
    }

    pub fn insert(&mut self, source: GLenum, kind: GLenum, id: GLuint, severity: GLenum, text: &[u8]) -> GlResult {
        self.send(Message::new(Source::external(source)?, kind.parse()?, id, severity.parse()?, text));
        Ok(())
    }

    pub fn control(&mut self, source: GLenum, kind: GLenum, severity: GLenum, ids: &[GLuint], on: bool) -> GlResult {
        fn choice<T: GlEnum>(name: GLenum) -> GlResult<Option<T>> {
            (name != GL_DONT_CARE).then(|| name.parse()).transpose()
        }
        match (choice(source)?, choice(kind)?, choice(severity)?) {
            (source, kind, severity) if ids.is_empty() => self.filter.set_all(source, kind, severity, on),
            (Some(source), Some(kind), None) => self.filter.set_each(source, kind, ids, on)?,
            _ => fail!(GL_INVALID_OPERATION, "a list of messages needs one source, one type, and any severity"),
        }
        Ok(())
    }

    pub fn push_group(&mut self, source: GLenum, id: GLuint, text: &[u8]) -> GlResult {
        let message = Message::new(Source::external(source)?, MessageType::PushGroup, id, Severity::Notification, text);
        ensure!(self.groups.len() + 1 < MAX_GROUP_DEPTH, GL_STACK_OVERFLOW, "there are {MAX_GROUP_DEPTH} groups");
        check_not_short()?;
        self.groups.push((message.clone(), self.filter.try_clone()?));
        self.send(message);
        Ok(())
    }

    pub fn pop_group(&mut self) -> GlResult {
        let (mut message, filter) =
            self.groups.pop().ok_or_else(|| gl_error!(GL_STACK_UNDERFLOW, "no group was pushed"))?;
        (message.kind, self.filter) = (MessageType::PopGroup, filter);
        self.send(message);
        Ok(())
    }

    /// Returns whether this is one of debug output's capabilities.
    pub(super) fn set_capability(&mut self, capability: GLenum, on: bool) -> bool {
        match capability {
            GL_DEBUG_OUTPUT => self.is_enabled = on,
            GL_DEBUG_OUTPUT_SYNCHRONOUS => self.is_synchronous = on,
            _ => return false,
        }
        true
    }

    pub(super) fn capability(&self, capability: GLenum) -> Option<bool> {
        match capability {
            GL_DEBUG_OUTPUT => Some(self.is_enabled),
            GL_DEBUG_OUTPUT_SYNCHRONOUS => Some(self.is_synchronous),
            _ => None,
        }
    }

    pub(super) fn query(&self, pname: GLenum) -> Option<Value> {
        Some(match pname {
            GL_DEBUG_LOGGED_MESSAGES => self.log.len().into(),
            GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH => self.log.front().map_or(0, |it| it.terminated_text().len()).into(),
            GL_DEBUG_GROUP_STACK_DEPTH => (self.groups.len() + 1).into(),
            GL_MAX_DEBUG_LOGGED_MESSAGES => MAX_KEPT_MESSAGES.into(),
            GL_MAX_DEBUG_MESSAGE_LENGTH => MAX_MESSAGE_LENGTH.into(),
            GL_MAX_DEBUG_GROUP_STACK_DEPTH => MAX_GROUP_DEPTH.into(),
            GL_MAX_LABEL_LENGTH => MAX_LABEL_LENGTH.into(),
            GL_RESET_NOTIFICATION_STRATEGY_ARB if self.is_lost_on_reset => GL_LOSE_CONTEXT_ON_RESET_ARB.into(),
            GL_RESET_NOTIFICATION_STRATEGY_ARB => GL_NO_RESET_NOTIFICATION_ARB.into(),
            _ => return None,
        })
    }

    pub(super) fn query_pointer(&self, pname: GLenum) -> Option<usize> {
        match pname {
            GL_DEBUG_CALLBACK_FUNCTION => Some(self.callback.function.map_or(0, |function| function as usize)),
            GL_DEBUG_CALLBACK_USER_PARAM => Some(self.callback.user),
            _ => None,
        }
    }
}
