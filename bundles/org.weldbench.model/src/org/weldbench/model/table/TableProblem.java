package org.weldbench.model.table;

/** A linked table cannot be read as it is. The analysis puts it into words. */
public final class TableProblem extends Exception {
    /** What is wrong. */
    public enum Kind {
        NOT_CSV,
        MALFORMED,
        NO_CASES,
        NO_ROWS,
        WRONG_WIDTH,
        NOT_A_NUMBER,
        AMBIGUOUS,
        TOO_LONG
    }

    private final Kind kind;
    private final long row;
    private final String detail;

    TableProblem(Kind kind, long row, String detail) {
        super(kind + " in row " + row);
        this.kind = kind;
        this.row = row;
        this.detail = detail.length() > 60 ? detail.substring(0, 60) + "…" : detail;
    }

    public Kind kind() {
        return kind;
    }

    /** Counted from 1, as a spreadsheet does. */
    public long row() {
        return row;
    }

    public String detail() {
        return detail;
    }
}
