//! `jref run --trace`, as text, as JSON lines and as a page.

use serde_json::{Value, json};

use crate::browser::drive;
use crate::support::Folder;

const PROGRAM: &str = r#"class Cell {
    int value;
    Cell next;
    public static void main(String[] args) {
        Cell cell = new Cell();
        cell.next = cell;
        cell.value = args.length + 2;
        System.out.println("</script>");
    }
}
"#;

fn folder() -> Folder {
    Folder::with(&[("Cell.java", PROGRAM)])
}

fn lines(flags: &str) -> Vec<Value> {
    let done = folder().jref(&format!("run Cell.java --trace --format json {flags}")).exits(0);
    done.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn the_text_has_rules_redexes_and_changes_and_leaves_the_output_alone() {
    let done = folder().jref("run Cell.java --trace").exits(0);
    assert_eq!(done.stdout, "</script>\n");
    let line = done.stderr.lines().find(|line| line.contains("step-binary")).unwrap();
    assert_eq!(
        line.split_whitespace().skip(1).collect::<Vec<_>>().join(" "),
        "Cell.java:7:22 step-binary 0 + 2 → 2"
    );
    done.says(".[Cell]value ↦ 2]").says(r#"in the library  [writes "</script>\n"]"#);
}

#[test]
fn json_lines_account_for_every_step() {
    for (flags, steps_over) in [("", true), ("--trace-library", false)] {
        let mut events = lines(flags);
        assert!(events.iter().all(|event| event["version"] == 1));
        let last = events.pop().unwrap();
        assert_eq!(events.iter().any(|event| event["kind"] == "library"), steps_over);
        assert_eq!(
            last["steps"],
            events.iter().map(|event| event["steps"].as_u64().unwrap_or(1)).sum::<u64>()
        );
        assert_eq!(
            last["stdout"],
            events.iter().map(|event| event["output"].as_str().unwrap()).collect::<String>()
        );
    }
}

#[test]
fn a_long_trace_is_cut_and_the_run_goes_on() {
    let events = lines("--trace-limit 3");
    assert_eq!(events.iter().filter(|event| event["kind"] == "step").count(), 3);
    assert_eq!(
        [&events[events.len() - 2]["kind"], &events[events.len() - 1]["stdout"]],
        ["cut", "</script>\n"]
    );
    folder().jref("run Cell.java --trace --trace-limit 3").exits(0).says("cut after 3 steps");
    folder().jref("run Cell.java --format html").exits(2).says("--trace");
}

#[test]
#[ignore = "needs Chromium"]
fn the_page_steps_forwards_and_back() {
    let script = r##"
        const state = () => [text("#rule"), text("#redex"), text("mark"), shown("#heap .slot").join()];
        while (text("#rule") !== "step-binary") one("#forward").click();
        const before = state();
        one("#forward").click();
        dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
        const [changed, arrows] = [shown("#heap .slot.changed"), all("#paths path").length];
        one("#back").click();
        one("#back").click();
        const again = state();
        one("#last").click();
        const end = [text("#rule"), text("#output")];
        one("#first").click();
        return { before, again, changed, arrows, end, start: text("#output") };
    "##;
    let found = drive(&folder().jref("run Cell.java --trace --format html").exits(0).stdout, script);
    let before = ["step-binary", "0 + 2  →  2", "args.length + 2", "value0,next●"];
    let end = ["returned", "</script>\n"];
    assert_eq!(
        found,
        json!({ "before": before, "again": before, "changed": ["value2"], "arrows": 3, "end": end, "start": "" })
    );
}
