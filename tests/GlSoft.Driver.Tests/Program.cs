// The test runner does not come here: only OwnProcess does.
if (args is not [OwnProcess.Verb, var type, var method])
    return 2;
OwnProcess.Call(type, method);
return 0;
