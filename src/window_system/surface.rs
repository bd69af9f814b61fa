//! The buffers of a window, pixmap or pbuffer.
//!
//! Both colour buffers lie in memory that the window system reads, and a swap exchanges them, which copies nothing.
//! Many programs count on a swap leaving the back buffer as it was, though. So
//! after one the back buffer is stale, and gets the front's pixels when next used, unless that use is a clear.

use std::sync::Arc;
use std::sync::atomic::{AtomicIsize, Ordering};

use parking_lot::Mutex;

use super::window::{Window, copy_into};
use super::{Pacer, Presenter, Size, with_current};
use crate::context::{Context, Drawable};
use crate::platform::memory::OutOfMemory;
use crate::platform::settings::{MAX_DIMENSION, explain};
use crate::surface::{Attachment, Buffer, Framebuffer, Layout, Rect, Visual, lock_all};

/// What `GL_BACK` names on a surface with one colour buffer.
#[derive(Clone, Copy, PartialEq)]
pub enum BackName {
    Nothing,
    TheOnlyBuffer,
}

pub struct Surface {
    visual: Visual,
    back_name: BackName,
    is_shown: bool,
    /// How many times contexts have it as their draw or read surface.
    bindings: AtomicIsize,
    state: Mutex<State>,
}

struct State {
    buffers: Framebuffer,
    window: Option<Window>,
    back_is_stale: bool,
}

impl Surface {
    /// A surface that follows the size of the window or pixmap in which it is shown.
    pub fn shown(
        visual: Visual,
        back_name: BackName,
        presenter: impl Presenter + 'static,
        size: Size,
    ) -> Result<Arc<Self>, OutOfMemory> {
        let mut window = Window::new(Box::new(presenter));
        Ok(Self::new(visual, back_name, window_buffers(&visual, &mut window, size)?, Some(window)))
    }

    /// With `or_largest`, a size that cannot be had is reduced until it can.
    pub fn pbuffer(
        visual: Visual,
        back_name: BackName,
        size: Size,
        or_largest: bool,
    ) -> Result<Arc<Self>, OutOfMemory> {
        let (width, height) = (size.0.min(MAX_DIMENSION), size.1.min(MAX_DIMENSION));
        if (width, height) != size && !or_largest {
            return Err(OutOfMemory);
        }
        match Framebuffer::new(&visual, width, height) {
            Ok(buffers) => Ok(Self::new(visual, back_name, buffers, None)),
            Err(_) if or_largest && height > 1 => Self::pbuffer(visual, back_name, (width, height / 2), true),
            Err(error) => Err(error),
        }
    }

    fn new(visual: Visual, back_name: BackName, buffers: Framebuffer, window: Option<Window>) -> Arc<Self> {
        let is_shown = window.is_some();
        let state = Mutex::new(State { buffers, window, back_is_stale: false });
        Arc::new(Self { visual, back_name, is_shown, bindings: AtomicIsize::new(0), state })
    }

    /// The size of the buffers.
    pub fn size(&self) -> Size {
        let Layout { width, height, .. } = *self.state.lock().buffers.front.layout();
        (width, height)
    }

    pub fn is_bound(&self) -> bool {
        self.bindings.load(Ordering::Acquire) > 0
    }

    /// Resizes the buffers to the window, and tells whether that still exists.
    pub fn refresh(&self) -> bool {
        with_current(Context::flush_for_release);
        let exists = self.state.lock().follow_window(&self.visual);
        with_current(Context::reload_drawable_buffers);
        exists
    }

    /// Completes the calling thread's drawing and, given a back buffer, makes that the front when the pacer allows.
    pub fn swap(self: &Arc<Self>, pacer: &Pacer) {
        let own_bindings = with_current(|gl| {
            gl.flush_for_release();
            gl.bindings_of(&**self)
        });
        if !self.visual.double_buffered {
            return;
        }
        if self.is_shown {
            pacer.wait(|| self.state.lock().window.as_ref()?.presenter.refresh_period());
        }

        let mut state = self.state.lock();
        // The front image is about to be drawn to. Usually, asking the size for this frame has been wait enough.
        state.wait_until_shown();
        state.exchange_buffers();
        state.show_front();
        // Another thread's context would go on drawing without asking for the back buffer to be restored.
        if self.bindings.load(Ordering::Acquire) > own_bindings.unwrap_or(0) as isize {
            state.restore_back();
        }
        drop(state);
        with_current(|gl| gl.note_frame_shown(Arc::downgrade(self) as _));
    }

    /// Copies part of the back buffer to the front.
    pub fn show_part(&self, area: Rect) {
        with_current(Context::flush_for_release);
        let mut state = self.state.lock();
        state.restore_back();
        if let Some(back) = &state.buffers.back {
            copy(back, &state.buffers.front, area);
            state.show_front();
            state.wait_until_shown();
        }
    }

    /// Takes in what the window system has drawn on a surface whose front buffer is all that GL draws to.
    pub fn fetch_front(&self) {
        let State { buffers, window, .. } = &mut *self.state.lock();
        if let (Some(window), false) = (window, self.visual.multisampled)
            && let Ok(front) = buffers.front.lock().image_mut()
        {
            window.presenter.fetch(front);
        }
    }

    /// Shows the buffer that is drawn to by default somewhere else, and waits until it is there.
    pub fn copy_to(&self, presenter: &mut dyn Presenter) -> Result<(), OutOfMemory> {
        with_current(Context::flush_for_release);
        let mut state = self.state.lock();
        state.restore_back();
        let color = state.buffers.back.as_ref().unwrap_or(&state.buffers.front);
        let mut image = presenter.new_image(Layout { layers: 1, ..*color.layout() })?;
        let single = Attachment::from(color).resolved(false)?;
        presenter.show(copy_into(single.buffer.lock().image(), &mut image)?)?;
        presenter.wait_until_shown();
        Ok(())
    }
}

impl Drawable for Surface {
    fn visual(&self) -> Visual {
        self.visual
    }

    fn buffers(&self) -> Framebuffer {
        self.state.lock().buffers.clone()
    }

    fn is_resizable(&self) -> bool {
        self.is_shown
    }

    fn follow_size(&self) {
        self.state.lock().follow_window(&self.visual);
    }

    /// Waits for the window system, or it would show what is drawn next half done.
    fn show_front(&self) {
        let mut state = self.state.lock();
        state.show_front();
        state.window.iter_mut().for_each(|window| window.presenter.wait_until_read());
    }

    fn wait_until_shown(&self) {
        self.state.lock().wait_until_shown();
    }

    fn back_means_front(&self) -> bool {
        self.back_name == BackName::TheOnlyBuffer && !self.visual.double_buffered
    }

    fn count_bindings(&self, change: isize) {
        self.bindings.fetch_add(change, Ordering::AcqRel);
    }

    fn restore_back(&self) {
        self.state.lock().restore_back();
    }

    fn discard_back(&self) {
        self.state.lock().back_is_stale = false;
    }
}

impl State {
    fn show_front(&mut self) {
        if let Some(window) = &mut self.window {
            window.show(&self.buffers.front);
        }
    }

    fn wait_until_shown(&mut self) {
        self.window.iter_mut().for_each(|window| window.presenter.wait_until_shown());
    }

    /// Exchanges the images rather than the buffers that hold them, so that every context sees the swap.
    fn exchange_buffers(&mut self) {
        let Framebuffer { front, back, .. } = &self.buffers;
        if !std::mem::replace(&mut self.back_is_stale, true)
            && let [Some(mut front), Some(mut back)] = lock_all([Some(front), back.as_ref()])
            && let (Ok(front), Ok(back)) = (front.image_mut(), back.image_mut())
        {
            std::mem::swap(front, back);
        }
    }

    fn restore_back(&mut self) {
        if let (true, Some(back)) = (std::mem::take(&mut self.back_is_stale), &self.buffers.back) {
            copy(&self.buffers.front, back, back.layout().bounds());
        }
    }

    /// Colours, depths and stencil values keep their window coordinates. Returns whether the window exists.
    fn follow_window(&mut self, visual: &Visual) -> bool {
        let Some(window) = &mut self.window else { return true };
        let Some(size) = window.presenter.size() else { return false };
        if window_layout(visual, size) != *self.buffers.front.layout() {
            let Ok(buffers) = window_buffers(visual, window, size) else {
                explain(format_args!("no memory for a window of {}x{}", size.0, size.1));
                return true;
            };
            let old = std::mem::replace(&mut self.buffers, buffers);
            let kept =
                |it: &Framebuffer| [Some(it.front.clone()), it.back.clone(), it.depth.clone(), it.stencil.clone()];
            for (old, new) in kept(&old).iter().flatten().zip(kept(&self.buffers).iter().flatten()) {
                copy(old, new, old.layout().bounds());
            }
        }
        true
    }
}

fn window_layout(visual: &Visual, (width, height): Size) -> Layout {
    visual.color_layout(width.clamp(1, MAX_DIMENSION), height.clamp(1, MAX_DIMENSION))
}

fn window_buffers(visual: &Visual, window: &mut Window, size: Size) -> Result<Framebuffer, OutOfMemory> {
    let mut color = || window.new_color_buffer(window_layout(visual, size));
    Framebuffer::around(visual, color()?, visual.double_buffered.then(color).transpose()?)
}

/// Copies every sample of the pixels of `area` that both buffers have.
fn copy(from: &Buffer, to: &Buffer, area: Rect) {
    let area = area.intersect(to.layout().bounds());
    if let (false, [Some(source), Some(mut target)]) = (area.is_empty(), lock_all([Some(from), Some(to)]))
        && let Ok(target) = target.image_mut()
    {
        for layer in 0..to.layout().layers {
            let (source, mut target) = (source.image().layer(layer), target.layer_mut(layer));
            for y in area.rows() {
                target.span_mut(y, area.columns()).copy_from_slice(source.span(y, area.columns()));
            }
        }
    }
}
