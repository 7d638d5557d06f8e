//! [QMIDS](Qmids): SWA block IDs.
//!
//! The one-byte codes that tell what kind of block a piece of the scheduler work area holds.

use crate::Equates;

area! {
    name: "QMIDS",
    title: "SWA block IDs",
    equates: [Qmids],
}

/// Codes for the kinds of block in the scheduler work area.
#[derive(Equates)]
#[cb(release = "z/OS 2.1", macro_id = "IEFQMIDS", component = "SWA Manager (SC1B5)", interface = yes)]
#[equ(
    SWJCTID: u8 = 0x00, "The block is a JCT, the job control table.";
    SWACTID: u8 = 0x01, "The block is an ACT, which holds accounting data.";
    SWSCTID: u8 = 0x02, "The block is an SCT, the step control table.";
    SWSIOTID: u8 = 0x03, "The block is a SIOT, the step I/O table.";
    SWSIOXID: u8 = 0x04, "The block is a SIOX, which extends a SIOT.";
    SWDSNTID: u8 = 0x07, "The block is a DSNT, a table of data set names.";
    SWPOTID: u8 = 0x0A, "The block is a POT, a table of procedure overrides.";
    SWSCTXID: u8 = 0x0C, "The block is an SCTX, which extends an SCT.";
    SWDSENID: u8 = 0x0F, uncertain = "SWDSENI", "The block is a DSEN, a table of data sets to enqueue on.";
    SWJMRID: u8 = 0x1B, "The block is a JMR, the job management record.";
    SWJFCBID: u8 = 0x1C, "The block is a JFCB, a job file control block.";
    SWJFCXID: u8 = 0x1D, "The block is a JFCX, an extension of a JFCB.";
    SWPDIDID: u8 = 0x20, "A block ID for which the manual gives no meaning.";
    SWPDIBID: u8 = 0x21, "The block is a PDIB, which describes passed data sets.";
    SWPDIQID: u8 = 0x22, "A block ID for which the manual gives no meaning.";
    SWGDGNID: u8 = 0x23, "The block is a GDGN, a table of GDG names.";
    SWIWABID: u8 = 0x25, "The block is an IWAB, a work area of the interpreter.";
    SWVUTID: u8 = 0x26, "The block is a VUT, a table of volumes to unload.";
    SWDDNTID: u8 = 0x27, "The block is a DDNT, a table of ddnames.";
    SWAMPXID: u8 = 0x28, "The block is an AMPX, the extension for the AMP keyword.";
    SWJFCEID: u8 = 0x29, "The block is a JFCE, an extension of a JFCB.";
    SWJCTXID: u8 = 0x30, "The block is a JCTX, which extends the JCT.";
    SWSSWAID: u8 = 0x31, "The block is an SSWA, a work area for a subsystem.";
    SWSWBID: u8 = 0x32, "The block is an SWB, a scheduler work block.";
    SWSIOTBL: u8 = 0x35, "The block is a SIOT kept below the line.";
    SWJFCBBL: u8 = 0x36, "The block is a JFCB kept below the line.";
    SWJFCEBL: u8 = 0x37, "The block is a JFCE kept below the line.";
    SWIFBID: u8 = 0x38, "The block is an IFB, for the relation in an IF statement.";
)]
pub struct Qmids;
