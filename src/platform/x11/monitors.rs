//! The refresh rate of a screen (RandR 1.3).

use std::time::Duration;

use super::Connection;
use super::wire::call;
use super::xcb::{CrtcInfoReply, ModeInfo, ScreenResourcesReply, XcbRandr};
use super::xlib::Window;

impl Connection {
    /// The time between refreshes of the fastest monitor that is on. Virtual screens mostly have none.
    pub fn refresh_period(&self, root: Window) -> Option<Duration> {
        let wire = self.wire()?;
        let randr = wire.has_extension("RANDR").then(XcbRandr::get)??;
        let reply = wire.reply(call!(wire, randr, xcb_randr_get_screen_resources_current(root as u32)))?;
        let resources: ScreenResourcesReply = reply.read(0)?;
        let (crtcs, rest) = reply.data().split_at_checked(4 * usize::from(resources.crtc_count))?;
        let modes = rest.get(4 * usize::from(resources.output_count)..)?.chunks_exact(size_of::<ModeInfo>());
        let modes = modes.take(resources.mode_count.into()).map(bytemuck::pod_read_unaligned::<ModeInfo>);

        let period_of = |crtc: &[u8; 4]| {
            let request = call!(wire, randr, xcb_randr_get_crtc_info(u32::from_ne_bytes(*crtc), resources.config_time));
            let info: CrtcInfoReply = wire.reply(request)?.read(0)?;
            modes.clone().find(|mode| mode.id == info.mode)?.period()
        };
        crtcs.as_chunks().0.iter().filter_map(period_of).min()
    }
}

impl ModeInfo {
    fn period(&self) -> Option<Duration> {
        const INTERLACED: u32 = 0x10;
        const DOUBLE_SCANNED: u32 = 0x20;
        let scans = match self.flags & (INTERLACED | DOUBLE_SCANNED) {
            INTERLACED => 0.5,
            DOUBLE_SCANNED => 2.0,
            _ => 1.0,
        };
        let dots = f64::from(self.total_width) * f64::from(self.total_height) * scans;
        Duration::try_from_secs_f64(dots / f64::from(self.dot_clock)).ok()
    }
}
