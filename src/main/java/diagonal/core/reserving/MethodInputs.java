package diagonal.core.reserving;

import diagonal.core.Doubles;
import diagonal.core.Result;
import diagonal.core.development.Development;
import diagonal.core.inflation.Outlook;
import diagonal.core.inflation.Separation;
import diagonal.core.triangle.Axes;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.core.uncertainty.MackOptions;

/** What a method may ask of a segment. Every triangle has the origins of {@link #axes}. */
public interface MethodInputs {
    Axes axes();

    Result<Triangle> triangle(Measure measure);

    /** With the analyst's averages, exclusions and tail. */
    Result<Development> development(Measure measure);

    Result<Doubles> premium();

    /** Nil for an origin that has no positive premium. */
    Doubles premiumWhereKnown();

    MethodOptions options();

    MackOptions mackOptions();

    Result<Separation> separation(Separation.Variant variant);

    /** The level by which the as-if method restates each diagonal of the separation. */
    Result<Doubles> asIfIndex();

    /** The scenario as total inflation over the embedded rate. */
    Result<Outlook> totalOutlook();

    /** The scenario as stated: only the ratio of its two paths means anything. */
    Result<Outlook> outlook();

    boolean midYear();
}
