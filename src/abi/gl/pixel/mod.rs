//! The pixel storage and transfer modes, and the commands that obey them.
