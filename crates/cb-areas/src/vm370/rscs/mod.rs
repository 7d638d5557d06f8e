//! The Remote Spooling Communications Subsystem of VM/370 Release 6, with its control areas and request elements.

pub(crate) static AREAS: &[&crate::catalogue::Area] = &[];
