//! COMMAND_REQUEST: RSCS command request element.
//!
//! When a command is entered at a remote station, its line driver (DMTNPT or DMTSML) hands it to the REX task by GIVE
//! in this element. Nothing comes back as the response; DMTMGX sends out the replies.
//!
//! The picture of the element is lost from our copy of the manual, and the text gives no fields or codes, so nothing is
//! declared.

area! {
    name: "COMMAND_REQUEST",
    title: "RSCS command request element",
}
