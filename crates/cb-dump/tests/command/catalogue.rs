use crate::{cb, command};

#[test]
fn show_prints_the_layout() {
    insta::assert_snapshot!(cb("show lgvte").ok());
}

#[test]
fn names_are_case_blind_and_need_no_dollar() {
    for name in ["jes2/$JQE", "JES2/jqe", "jes2/jqe/JQE"] {
        assert_eq!(cb(&format!("show {name} --json")).json()["name"], "jes2/$JQE");
    }
}

#[test]
fn a_shared_name_lists_the_choices() {
    cb("show PSA").fails(2, "choose one of mvs/PSA, vm370/PSA");
    cb("show rb").fails(2, "mvs/RB, vs2/RB");
    cb("show JQE").fails(2, "jes2/$JQE, bdt/JQE");
    cb("show MCT").fails(2, "mvs/MCT, jes2/$MCT");
    cb("show VMBLOCK").fails(2, "did you mean vm370/VMBLOK");
    cb("show bdt/FCT").fails(2, "the manual has no map of bdt/FCT");
}

#[test]
fn find_gives_block_offset_mask_and_meaning() {
    let text = cb("find vmlogon").ok();
    assert!(
        ["vm370/VMBLOK", "X'58'", "bit X'04' in VMRSTAT", "Logon"].iter().all(|part| text.contains(part)),
        "{text}"
    );
    assert_eq!(cb("find jqe9_dollar_cd --json").json()[0]["symbol"], "JQE9$CD");
    cb("find LDAASBC").fails(1, "did you mean LDAASCB");
}

#[test]
fn list_takes_a_system() {
    let blocks = cb("list VS2 --json").json();
    assert!(blocks.as_array().unwrap().iter().all(|block| block["system"] == "vs2"));
    assert!(cb("list").ok().lines().any(|line| line.starts_with("mvs/LDA ") && line.contains("496")));
    cb("list vse").fails(2, "choose one of mvs, jes2, bdt, vm370, vs2");
}

#[test]
fn symbols_has_the_published_columns() {
    let text = cb("symbols").ok();
    assert!(text.starts_with("system\tarea\tdsect\tsymbol\tkind\toffset\tlength\tvalue\tdescription\n"));
    for row in [
        "mvs\tLDA\tLDA\tLDAASCB\tfield\t184\t4\t\t",
        "mvs\tLDA\tLDA\tLDADEFER\tbit\t196\t1\t80\t",
        "mvs\tRB\tRB\tRBXSB\tfield\t-32\t4\t\t",
        "mvs\tMDB\tMDB\tMDBHLEN\tequ\t\t\tC\t",
    ] {
        assert!(text.contains(row), "{row}");
    }
    assert!(text.lines().all(|line| line.split('\t').count() == 9));
    assert_eq!(cb("symbols --json").json().as_array().unwrap().len(), text.lines().count() - 1);
}

#[test]
fn a_closed_pipe_is_no_error() {
    let mut child = command("symbols").spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}
