// The usual test runner does not come here.
switch (args)
{
    case [OwnProcess.Verb, var type, var method]:
        OwnProcess.Call(type, method);
        return 0;
    case ["run", .. var namespaces]:
        return new PlainRunner(namespaces).Run();
    default:
        return 2;
}
