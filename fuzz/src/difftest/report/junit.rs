//! A report as JUnit XML: a test for each finding, and one for each rule that was tried and has none.

use super::Report;

/// `text` as character data. XML cannot hold most control characters, even escaped.
fn escaped(text: &str) -> String {
    let mut xml = String::with_capacity(text.len());
    for letter in text.chars() {
        match letter {
            '&' | '<' | '>' | '"' | '\'' | '\r' => xml += &format!("&#{};", u32::from(letter)),
            '\n' | '\t' => xml.push(letter),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => xml.push('\u{fffd}'),
            _ => xml.push(letter),
        }
    }
    xml
}

pub(super) fn render(report: &Report) -> String {
    let dialect = report.settings.dialect;
    let mut tests = Vec::new();
    for finding in &report.findings {
        let element = if report.fails(finding) { "failure" } else { "skipped" };
        let (id, kind) = (escaped(&finding.id), finding.kind.name());
        let (message, text) = (escaped(&finding.title()), escaped(&finding.to_string()));
        tests.push(format!(
            "    <testcase classname=\"{dialect}.{kind}\" name=\"{id}\">\n      \
            <{element} message=\"{message}\">{text}</{element}>\n    </testcase>\n"
        ));
    }
    let passed = report.by_rule().into_iter().filter(|it| it.programs > it.relaxed && it.findings.is_empty());
    tests.extend(
        passed.map(|it| format!("    <testcase classname=\"{dialect}.rules\" name=\"{}\"/>\n", it.rule.name)),
    );
    let failures = report.findings.iter().filter(|finding| report.fails(finding)).count();
    let (count, skipped, time) = (tests.len(), report.findings.len() - failures, report.seconds);
    let (name, tests) = (escaped(report.settings.tool.name()), tests.concat());
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"jref difftest\">\n  \
        <testsuite name=\"{name}\" tests=\"{count}\" failures=\"{failures}\" errors=\"0\" skipped=\"{skipped}\" \
        time=\"{time:.1}\">\n{tests}  </testsuite>\n</testsuites>\n"
    )
}
