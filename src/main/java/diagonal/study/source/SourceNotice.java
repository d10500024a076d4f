package diagonal.study.source;

import diagonal.core.NoticeKind;

public enum SourceNotice implements NoticeKind {
    /** An assumption while a file is being read. */
    ASSUMED,
    /** An assumption that a study holds, with the name of its file. */
    READING_ASSUMED,
    YEAR_START_UNUSED
}
