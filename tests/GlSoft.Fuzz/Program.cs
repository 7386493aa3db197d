using System.CommandLine;
using GlSoft.Fuzz;
using GlSoft.Fuzz.Playing;

var library = new Option<string>("--library")
{
    Description = "The library to fuzz",
    DefaultValueFactory = _ => Path.Combine(Repository.Root, "artifacts", "checked", "libGL.so.1"),
    Recursive = true,
};
var seed = new Option<int>("--seed") { Description = "The first seed", DefaultValueFactory = _ => Random.Shared.Next(1 << 29) };
var count = new Option<int?>("--count") { Description = "How many seeds to play, in place of a time" };
var seconds = new Option<int>("--seconds") { Description = "How long to play", DefaultValueFactory = _ => 300 };
var files = new Argument<string[]>("files");
var journal = new Argument<string>("journal");

var replay = new Command("replay", "Play replays, in this process") { files };
replay.SetAction(line => Work(line, worker =>
{
    foreach (string file in line.GetValue(files)!)
    {
        Console.WriteLine(file);
        worker.Replay(file);
    }
}));
var work = new Command("work") { journal, seed, count, seconds };
work.Hidden = true;
work.SetAction(line => Work(line, worker =>
    worker.Fuzz(line.GetValue(seed), line.GetRequiredValue(count)!.Value,
        TimeSpan.FromSeconds(line.GetValue(seconds)), line.GetValue(journal)!)));

var root = new RootCommand("Replays the earlier findings, then plays random GL calls") { library, seed, count, seconds, replay, work };
root.SetAction(line => new Campaign(line.GetValue(library)!) is var campaign
    && campaign.ReplayFindings() && campaign.Fuzz(line.GetValue(seed), line.GetValue(count), line.GetValue(seconds)) ? 0 : 1);
return root.Parse(args).Invoke();

int Work(ParseResult line, Action<Worker> action)
{
    try
    {
        action(new Worker(line.GetValue(library)!));
        return 0;
    }
    catch (FindingException finding)
    {
        Console.Error.WriteLine(finding.Message);
        return 3;
    }
}
