//! Memory that the X server reads directly (MIT-SHM 1.2).
//!
//! A segment is passed as a file descriptor. The older System V identifiers name some other memory, or none, to a
//! server on another machine or outside our container.

use std::os::fd::{AsRawFd, FromRawFd, IntoRawFd, OwnedFd};
use std::ptr::{NonNull, null_mut};
use std::sync::Arc;

use super::Connection;
use super::wire::call;
use super::xcb::XcbShm;
use crate::platform::cancellation::Uncancellable;
use crate::platform::file_size;
use crate::platform::memory::Memory;

pub struct Segment {
    connection: Arc<Connection>,
    pub(super) shm: &'static XcbShm,
    pub(super) id: u32,
    address: usize,
    len: usize,
}

impl Segment {
    /// Zeroed memory, which keeps its segment alive. Fails if the server cannot see our memory.
    pub fn allocate(connection: &Arc<Connection>, len: usize) -> Option<(Arc<Self>, Memory)> {
        let _uncancellable = Uncancellable::enter();
        let (shm, wire) = (connection.shared_memory()?, connection.wire()?);
        let (file, start) = map_new_file(len)?;
        let (connection, address) = (Arc::clone(connection), start.addr().get());
        let segment = Arc::new(Self { connection, shm, id: wire.new_id(), address, len });
        let read_only = 1;
        let attach = call!(wire, shm, xcb_shm_attach_fd_checked(segment.id, file.into_raw_fd(), read_only));
        // SAFETY: the mapping lasts as long as the segment, and the server only reads it.
        wire.succeeded(attach).then(|| (Arc::clone(&segment), unsafe { Memory::lent(start, len, segment) }))
    }

    pub fn holds(&self, bytes: &[u8]) -> bool {
        bytes.as_ptr().addr() == self.address
    }
}

impl Drop for Segment {
    fn drop(&mut self) {
        if let Some(wire) = self.connection.wire() {
            wire.ignore(call!(wire, self.shm, xcb_shm_detach_checked(self.id)));
        }
        // SAFETY: this is the whole mapping, and the `Memory` over it is gone.
        unsafe { libc::munmap(std::ptr::without_provenance_mut(self.address), self.len) };
    }
}

fn map_new_file(len: usize) -> Option<(OwnedFd, NonNull<u8>)> {
    file_size::is_allowed(len).then_some(())?;
    // SAFETY: each call's result is checked before it is used, and the descriptor is new.
    unsafe {
        // Older C libraries have no function for this call.
        let descriptor = libc::syscall(libc::SYS_memfd_create, c"relicgl".as_ptr(), libc::MFD_CLOEXEC) as libc::c_int;
        let file = (descriptor >= 0).then(|| OwnedFd::from_raw_fd(descriptor))?;
        (libc::ftruncate(file.as_raw_fd(), len.try_into().ok()?) == 0).then_some(())?;
        let access = libc::PROT_READ | libc::PROT_WRITE;
        let start = libc::mmap(null_mut(), len, access, libc::MAP_SHARED, file.as_raw_fd(), 0);
        Some((file, NonNull::new(start.cast()).filter(|_| start != libc::MAP_FAILED)?))
    }
}

impl Connection {
    /// XCB gives up the whole connection if it is asked to use a missing extension, or to pass a descriptor over TCP.
    fn shared_memory(&self) -> Option<&'static XcbShm> {
        *self.shared_memory.get_or_init(|| {
            let wire = self.wire()?;
            // SAFETY: the display is open, and `length` is the size of `address`, which may be all zeros.
            let family = unsafe {
                let mut address: libc::sockaddr = std::mem::zeroed();
                let mut length = size_of_val(&address) as libc::socklen_t;
                libc::getsockname((self.xlib.XConnectionNumber)(self.display()), &mut address, &mut length);
                address.sa_family
            };
            (libc::c_int::from(family) == libc::AF_UNIX && wire.has_extension("MIT-SHM")).then(XcbShm::get)?
        })
    }
}
