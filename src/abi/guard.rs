//! The way from an entry point to its context.
//!
//! [`guarded`] finds the thread's context, refuses a command that its profile lacks, turns `Err` into the GL error, and
//! keeps panics out of C. The others add the Begin/End rule and display-list recording. A command's name is read from
//! the type of its closure, so write the closure inside the entry point.

use std::any::type_name;
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::containment::PANIC_REASON;
use super::current;
use crate::context::debug::{Callback, Message};
use crate::context::prelude::*;
use crate::context::{Step, VertexCommand};
use crate::platform::cancellation::Uncancellable;
use crate::platform::float_mode::DefaultFloatMode;
use crate::platform::workers;

/// What a listable command returns: nothing, if it cannot fail.
pub trait Outcome {
    fn into_result(self) -> GlResult;
}

impl Outcome for () {
    fn into_result(self) -> GlResult {
        Ok(())
    }
}

impl Outcome for GlResult {
    fn into_result(self) -> GlResult {
        self
    }
}

/// A command that is never compiled into a list.
#[inline(always)]
pub fn immediate<T: Default, F: FnOnce(&mut Context) -> GlResult<T>>(command: F) -> T {
    guarded(type_name::<F>(), |gl| gl.outside_primitive().and_then(|()| command(gl)))
}

/// A command that a list records, by keeping the closure.
#[inline(always)]
pub fn listable<R: Outcome, F: Fn(&mut Context) -> R + Send + Sync + 'static>(command: F) {
    listable_as(type_name::<F>(), move |gl| command(gl).into_result());
}

/// As [`listable`], for a closure that several entry points share.
#[inline(always)]
pub fn listable_as(name: &'static str, command: impl Fn(&mut Context) -> GlResult + Send + Sync + 'static) {
    guarded(name, |gl| {
        if gl.is_compiling() {
            return gl.record(Step::Command { name, run: Box::new(command) });
        }
        gl.outside_primitive().and_then(|()| command(gl))
    });
}

/// A listable command that reads client memory. Outside a list `direct` runs. In one, `compile` copies what it needs
/// and returns the command to record.
#[inline(always)]
pub fn listable_with_copy<F, C>(direct: F, compile: impl FnOnce(&mut Context) -> GlResult<C>)
where
    F: FnOnce(&mut Context) -> GlResult,
    C: Fn(&mut Context) -> GlResult + Send + Sync + 'static,
{
    listable_with_copy_as(type_name::<F>(), direct, compile);
}

/// As [`listable_with_copy`], for closures that several entry points share.
#[inline(always)]
pub fn listable_with_copy_as<C: Fn(&mut Context) -> GlResult + Send + Sync + 'static>(
    name: &'static str,
    direct: impl FnOnce(&mut Context) -> GlResult,
    compile: impl FnOnce(&mut Context) -> GlResult<C>,
) {
    guarded(name, |gl| {
        if gl.is_compiling() {
            let step = compile(gl).map(|command| Step::Command { name, run: Box::new(command) });
            return gl.record_or_defer(name, step);
        }
        gl.outside_primitive().and_then(|()| direct(gl))
    });
}

/// A command that is allowed between `glBegin` and `glEnd`, and does its own recording.
#[inline(always)]
pub fn anywhere<F: FnOnce(&mut Context) -> GlResult>(command: F) {
    guarded(type_name::<F>(), command);
}

/// Gives a vertex or one of its attributes. The usual case only stores it: no lock, no allocation, no arithmetic.
#[inline(always)]
pub fn vertex_command(command: VertexCommand) {
    // SAFETY: entry points do not nest.
    let is_stored = unsafe { current::ready_context() }.is_some_and(
        #[inline(always)]
        |mut gl| gl.store_quickly(command),
    );
    if !is_stored {
        vertex_command_in_full(command);
    }
}

#[inline(never)]
fn vertex_command_in_full(command: VertexCommand) {
    guarded(command.name(), |gl| gl.submit(command));
}

#[inline(always)]
pub fn guarded<T: Default>(name: &'static str, command: impl FnOnce(&mut Context) -> GlResult<T>) -> T {
    let (mut command, mut result) = (Some(command), T::default());
    // One copy of the guard serves every command, which keeps the library small.
    run(name, &mut |gl| command.take().map_or(Ok(()), |command| command(gl).map(|value| result = value)));
    result
}

#[inline(never)]
fn run(name: &'static str, command: &mut dyn FnMut(&mut Context) -> GlResult) {
    if workers::were_killed_at_work() {
        return;
    }
    // SAFETY: entry points do not nest.
    let Some(mut gl) = (unsafe { current::context() }) else { return };
    let mode = DefaultFloatMode::enter();
    match catch_unwind(AssertUnwindSafe(|| gl.admit(name).and_then(|()| command(&mut gl)))) {
        Ok(Ok(())) => {}
        Ok(Err(error)) => gl.raise(name, &error),
        Err(_) => gl.raise(name, &gl_error!(GL_OUT_OF_MEMORY, "{PANIC_REASON}")),
    }
    drop(mode);
    if gl.debug.has_undelivered() {
        let (callback, messages) = (gl.debug.callback, gl.debug.take_undelivered());
        drop(gl);
        deliver(callback, messages);
    }
}

/// Calls the program's debug callback. The context is no longer borrowed, so the callback may use it.
#[cold]
fn deliver(Callback { function, user }: Callback, messages: Vec<Message>) {
    let Some(function) = function else { return };
    let _uncancellable = Uncancellable::enter();
    for message @ &Message { source, kind, id, severity, .. } in &messages {
        let (text, user) = (message.terminated_text(), std::ptr::with_exposed_provenance(user));
        let length = text.len() as GLsizei - 1;
        // SAFETY: the program gave this function for such calls.
        unsafe { function(source.to_gl(), kind.to_gl(), id, severity.to_gl(), length, text.as_ptr().cast(), user) };
    }
}
