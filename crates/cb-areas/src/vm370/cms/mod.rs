//! The Conversational Monitor System of VM/370 Release 6.

pub(crate) static AREAS: &[&crate::catalogue::Area] = &[];
