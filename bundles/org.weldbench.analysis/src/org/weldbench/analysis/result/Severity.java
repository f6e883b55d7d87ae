package org.weldbench.analysis.result;

/** How much a finding matters, worst first. */
public enum Severity {
    ERROR,
    WARNING,
    INFO
}
