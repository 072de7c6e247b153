namespace Heider.Analyses;

/// <summary>
/// A job that differs with the kind of result, such as writing it. Unlike a switch on the type, it does not compile
/// until it has a case for every kind, and the results need not know the later layers that do the job.
/// </summary>
internal interface IResultVisitor<out T>
{
    T Visit(Assessment result);

    T Visit(CampsResult result);

    T Visit(Comparison result);

    T Visit(FrustrationResult result);

    T Visit(MeasuresResult result);

    T Visit(ModularityResult result);

    T Visit(NetworkInfo result);

    T Visit(PredictResult result);

    T Visit(ScoreResult result);

    T Visit(TestResult result);

    T Visit(TiesResult result);
}
