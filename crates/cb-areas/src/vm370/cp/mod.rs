//! The control program of VM/370 Release 6, with its monitor records and the equates that it shares with RSCS.

pub(crate) static AREAS: &[&crate::catalogue::Area] = &[];
