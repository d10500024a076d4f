package diagonal.io.report;

/** Where a triangle's latest amounts and its shares developed stand. */
interface PatternCells {
    Ref latest(int i);

    Ref developed(int j);

    Ref developedOfOrigin(int i);
}
