//! VM/370, for Release 6 PLC 1.
//!
//! The maps are those of *VM/370 Data Areas and Control Block Logic*, SY20-0884-3. An address in a fullword is an
//! [`Addr24Word`](crate::Addr24Word).
//!
//! Our copy of the manual has lost the maps of [ERRBLOK](cp::errblok) and of four RSCS request elements:
//! [ALERT_L2](rscs::alert_l2), [ALERT_L3](rscs::alert_l3), [COMMAND_REQUEST](rscs::command_request) and
//! [FILE_REQUEST](rscs::file_request). Their modules say what is known of them.

pub mod cms;
pub mod cp;
pub mod rscs;
