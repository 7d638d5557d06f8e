//! [SJRC](Sjrc): SJF reason codes.
//!
//! The reason codes that the services of the scheduler JCL facility (SJF) leave in their parameter lists, in fields
//! such as SJACREAS. IBM's macro defines them as fullword constants.
//!
//! Codes 550 to 579 can be warnings: if the caller of update asked for warning processing, they come with return code
//! zero. Codes 1950 to 1999 report the failure of another service.

use crate::Equates;

area! {
    name: "SJRC",
    title: "SJF reason codes",
    equates: [Sjrc],
}

/// Why an SJF request ended as it did.
#[derive(Equates)]
#[cb(release = "z/OS 2.1", macro_id = "IEFSJRC", component = "Scheduler JCL Facility (BB131)", interface = partly)]
#[equ(
    SJRCNOER: i32 = 0x000, "No error.";
    SJRCIVID: i32 = 0x001, "The SWB id, owner, block id, verb or label is bad.";
    SJRCIVTK: i32 = 0x002, "The SWB token is bad.";
    SJRCNSWB: i32 = 0x003, "The chain has no such SWB.";
    SJRCNJDV: i32 = 0x004, "The JDVT chain has no such JDVT.";
    SJRCNJCH: i32 = 0x005, "There is no JDVT chain.";
    SJRCNVRB: i32 = 0x0C8, "Extract: the JDT has no such verb.";
    SJRCNKWD: i32 = 0x0C9, "Extract: the JDT has no such keyword.";
    SJRCNKEY: i32 = 0x0CA, "Extract: the JDT has no such key.";
    SJRCNPRM: i32 = 0x0CB, "Extract: the JDT has no such subparameter.";
    SJRCBKK: i32 = 0x0CC, "Extract: a keyword was given together with a key.";
    SJRCNSLE: i32 = 0x0CE, "Extract: the JDT has no such sublist element.";
    SJRCNCMD: i32 = 0x0CF, "Extract: the JDT has no such command.";
    SJRCNOPE: i32 = 0x0D0, "Extract: the JDT has no such operand.";
    SJRCBVC: i32 = 0x0D1, "Extract: a verb was given together with a command.";
    SJRCNOIP: i32 = 0x0D2, "Extract: the pointer to operand information is missing.";
    SJRCVAOC: i32 = 0x0D3, "Extract: the verb, the command or both are missing.";
    SJRCDLVL: i32 = 0x0D4, "Extract: this version of the list cannot carry special parameter information.";
    SJRCNJDT: i32 = 0x12C, "Define JDVT: a JDT could not be found.";
    SJRCDUPJ: i32 = 0x12D, "Define JDVT: the name is taken.";
    SJRCDFTJ: i32 = 0x12E, "Define JDVT: there is a default JDVT already.";
    SJRCGETJ: i32 = 0x12F, "Define JDVT: no storage for the JDVT.";
    SJRCSUHT: i32 = 0x130, "Define JDVT: no storage for the hash table.";
    SJRCNSDT: i32 = 0x132, "Define JDVT: an SDT could not be found.";
    SJRCNSCH: i32 = 0x190, "Find: no such SWB chain.";
    SJRCSTEP: i32 = 0x191, "Find: no such step or procedure.";
    SJRCDDNM: i32 = 0x192, "Find: no DD has that label.";
    SJRCNBIT: i32 = 0x193, "Find: none of the search bits is on.";
    SJRCEBIT: i32 = 0x194, "Find: the list has bits on that mean nothing.";
    SJRCNGRP: i32 = 0x195, "Find: no such control group.";
    SJRCNOST: i32 = 0x196, "Find: the step name is missing.";
    SJRCINAN: i32 = 0x197, "Find: the address to start from is bad.";
    SJRCINVJ: i32 = 0x198, "Find: the job or step token is bad.";
    SJRCIVLN: i32 = 0x1F4, "Update: a parameter has a wrong length.";
    SJRCIVCH: i32 = 0x1F5, "Update: the value is not among the choices.";
    SJRCGMAX: i32 = 0x1F6, "Update: a number is too large.";
    SJRCLMIN: i32 = 0x1F7, "Update: a number is too small.";
    SJRCIVKY: i32 = 0x1F8, "Update: only the system may give this key.";
    SJRCDUPK: i32 = 0x1F9, "Update: a key was given twice.";
    SJRCNNUM: i32 = 0x1FA, "Update: the parameter is missing.";
    SJRCCOPY: i32 = 0x1FB, "Update: no storage for changing the SWBs.";
    SJRCIVRB: i32 = 0x1FC, "Update: the verb is bad.";
    SJRCIVLB: i32 = 0x1FD, "Update: the label is bad.";
    SJRCNLLN: i32 = 0x1FE, "Update: a level of a parameter is too long.";
    SJRCNLNM: i32 = 0x1FF, "Update: a parameter has too many levels.";
    SJRCNFCH: i32 = 0x200, "Update: a level starts with a wrong character.";
    SJRCNOCH: i32 = 0x201, "Update: a level has a wrong character after its first.";
    SJRCNLIV: i32 = 0x202, "Update: the levels are badly formed.";
    SJRCIHEX: i32 = 0x203, "Update: a character is not a hexadecimal digit.";
    SJRCINUM: i32 = 0x204, "Update: a character is not a digit.";
    SJRCIREF: i32 = 0x205, "Update: a reference to another step's dynamic SWB, which restart cannot handle.";
    SJRCZKEY: i32 = 0x206, "Update: a text unit has a key of zero.";
    SJRCIVTX: i32 = 0x226, "Update: text has a wrong character; can be a warning.";
    SJRCISEQ: i32 = 0x227, "Update: a parameter has a wrong character sequence; can be a warning.";
    SJRCIBIT: i32 = 0x228, "Update: a bit string has bits on that mean nothing; can be a warning.";
    SJRCSTRS: i32 = 0x258, "Retrieve: the storage area is too small.";
    SJRCWSPC: i32 = 0x259, "Retrieve: the text unit pointers do not fit the work space.";
    SJRCSTRA: i32 = 0x25B, "Retrieve: the storage area's address is missing.";
    SJRCIVKN: i32 = 0x25C, "Retrieve: the keyword count is zero.";
    SJRCIVKL: i32 = 0x25D, "Retrieve: the keyword list's address is zero.";
    SJRCIVKW: i32 = 0x25F, "Retrieve: a keyword is missing.";
    SJRCALDL: i32 = 0x2BC, "Delete: the chain was logically deleted before.";
    SJRCNDYN: i32 = 0x2BD, "Delete: the chain is static and cannot be deleted dynamically.";
    SJRCIVDT: i32 = 0x320, "Write: the data does not fit in the SWB.";
    SJRCDUPV: i32 = 0x321, "Write: another chain has this verb and label.";
    SJRCPSWB: i32 = 0x384, "Put: the SWB address is missing.";
    SJRCPUGM: i32 = 0x385, "Put: no storage for the text unit pointers.";
    SJRCPLEN: i32 = 0x386, "Put: the area's length is missing.";
    SJRCPTUL: i32 = 0x387, "Put: a text unit has a bad count or length.";
    SJRCGSWB: i32 = 0x3E8, "Get: no area was given for the keyword data.";
    SJRCMORE: i32 = 0x3E9, "Get: further keyword data remains.";
    SJRCGLEN: i32 = 0x3EA, "Get: the data area's length is bad.";
    SJRCGEGM: i32 = 0x3EB, "Get: no storage for the keyword list or the text units.";
    SJRCNDTA: i32 = 0x3EC, "Get: none of the chain's keywords fits the qualifier.";
    SJRCGETS: i32 = 0x44C, "Build: no storage for an SWB.";
    SJRCIVCM: i32 = 0x4B0, "Verify: the command is missing.";
    SJRCIVTP: i32 = 0x4B1, "Verify: the text unit buffer's address is missing.";
    SJRCIVTL: i32 = 0x4B2, "Verify: the text unit buffer is too small.";
    SJRCIVQU: i32 = 0x4B3, "Verify: this subparameter must not be quoted.";
    SJRCIVBD: i32 = 0x4B4, "Verify: the output buffer is not the one given on the first call.";
    SJRCNDAT: i32 = 0x514, "Access: the parameter has no data.";
    SJRCNATH: i32 = 0x515, "Access: the caller lacks authority for this data.";
    SJRCNSTG: i32 = 0x516, "Access: no storage for the retrieve table or for temporary SWA blocks.";
    SJRCNUPD: i32 = 0x517, "Access: the key cannot be changed.";
    SJRCALLW: i32 = 0x518, "Access: tolerable errors were met, and later requests still ran.";
    SJRCPLST: i32 = 0x519, "Access: a field of the list is wrong.";
    SJRCNOCB: i32 = 0x51A, "Access: the block that would hold the parameter is absent.";
    SJRCLSTG: i32 = 0x51B, "Access: the caller's area is longer than needed.";
    SJRCSSTG: i32 = 0x51C, uncertain = "SJRCSSSTG", "Access: the caller's area is shorter than needed.";
    SJRCNRET: i32 = 0x51D, "Access: the key cannot be read.";
    SJRCPRMN: i32 = 0x578, "Erase: the SWB has nothing for the subparameter.";
    SJRCPERR: i32 = 0x579, "Erase: the list's requests contradict each other.";
    SJRCUSEH: i32 = 0x5DC, "Serialize: the use count went over its limit.";
    SJRCUSEZ: i32 = 0x5DD, "Serialize: the use count stands at zero.";
    SJRCLDEL: i32 = 0x5DE, "Serialize: the SWB is logically deleted.";
    SJRCIFUN: i32 = 0x5DF, "Serialize: no such function.";
    SJRC_NOT_FOUND: i32 = 0x640, "Scan: no chain matches.";
    SJRC_SCAN_VERB_DOESNT_MATCH: i32 = 0x641, "Scan: the chain and the list have different verbs.";
    SJRC_SCAN_INVALID_PLIST: i32 = 0x642, "Scan: the parameter list is bad.";
    SJRC_SCAN_INVALID_KEY: i32 = 0x643, "Scan: the key is zero.";
    SJRC_SCAN_INVALID_PARM: i32 = 0x644, "Scan: the parameter number is zero.";
    SJRC_KEYLIST_INVALID_PLIST: i32 = 0x708, "Key list: the parameter list is bad.";
    SJRC_KEYLIST_VERB_NOT_DEF: i32 = 0x709, "Key list: the JDVT has no such verb.";
    SJRC_KEYLIST_NO_STORAGE: i32 = 0x70A, "Key list: GETMAIN failed.";
    SJRC_NO_KEYWORDS_TO_RETURN: i32 = 0x70B, "Key list: the class has no keywords.";
    SJRC_SWBTU_WITH_NO_TUS: i32 = 0x76C, "SWBTU merge: the result is a prefix without any text unit.";
    SJRC_OUTAREA_OVERFLOW: i32 = 0x76D, "SWBTU merge: the result does not fit the output area.";
    SJRC_BASE_SWBTU_CONFLICT: i32 = 0x76E, "SWBTU merge: just one of the base list's address and count is zero.";
    SJRC_MODIFY_SWBTU_CONFLICT: i32 = 0x76F, "SWBTU merge: just one of the modify list's address and count is zero.";
    SJRC_ERASE_KEYS_CONFLICT: i32 = 0x770, "SWBTU merge: just one of the erase list's address and size is zero.";
    SJRC_OUTPUT_AREA_ERROR: i32 = 0x771, "SWBTU merge: the output area lacks an address or a positive size.";
    SJRC_INCORRECT_INPUT_COMBO: i32 = 0x772, "SWBTU merge: base and modify SWBTUs are both missing, or a base came with nothing to modify or erase.";
    SJRC_VERB_MISMATCH: i32 = 0x773, "SWBTU merge: the base and modify SWBTUs have different verbs.";
    SJRC_SJSMP_PARM_ERROR: i32 = 0x774, "SWBTU merge: the list's version and length are unknown or do not agree.";
    SJRC_MODIFY_SWBTU_NO_TU: i32 = 0x775, "SWBTU merge: the modify SWBTU is empty of text units.";
    SJRC_GETMAIN_FAILURE: i32 = 0x79E, "A GETMAIN failed; SJSMRETC has its return code and SJSMERRS tells which one.";
    SJRC_FREEMAIN_FAILURE: i32 = 0x79F, "A FREEMAIN failed; SJSMRETC has its return code and SJSMERRS tells which one.";
    SJRC_SPLICE_STORAGE_ERROR: i32 = 0x7A0, "SWBTUREQ SPLICE failed to give its work storage size; its codes are in SJSMRETC and SJSMERRS.";
    SJRC_BASE_SWBTU_ERROR: i32 = 0x7A1, "SWBTUREQ SPLICE rejected the base SWBTUs; its codes are in SJSMRETC and SJSMERRS.";
    SJRC_MODIFY_SWBTU_ERROR: i32 = 0x7A2, "SWBTUREQ SPLICE rejected the modify SWBTUs; its codes are in SJSMRETC and SJSMERRS.";
    SJRCMRDV: i32 = 0x7D1, "Merge: the two chains have different verbs.";
    SJRCPMOD: i32 = 0x835, "Validate: the parameter was altered.";
    SJRCBUFL: i32 = 0x836, "Validate: the output buffer is too short.";
    SJRCSWAM: i32 = 0x1F40, "IEFSJSWA: the SWA manager reported a failure.";
    SJRCIVCB: i32 = 0x1F41, "IEFSJSWA: a chain of blocks has a bad pointer.";
    SJRCIVAC: i32 = 0x1F42, "IEFSJSWA: a chained block has a wrong identifier.";
    SJRCITKN: i32 = 0x1FA4, "IEFSJTOK: no such type of token.";
)]
pub struct Sjrc;
