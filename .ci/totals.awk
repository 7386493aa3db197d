# Prints how many tests passed and how many failed, by the closing lines of each runner.
{ sub(/\r$/, "") }

# dotnet test
/^ *(Passed|Failed)! +- Failed:/ { failed += $4; passed += $6 }

# The driver's tests in their own runner, as under Wine
/^[0-9]+ passed, [0-9]+ failed/ { passed += $1; failed += $3 }

# A conformance suite, where a failure is a result other than the expected one
/^[a-z]+: [0-9]+ of [0-9]+ pass, [0-9]+ unexpected$/ { passed += $2; failed += $6 }

END { print passed + 0, failed + 0 }
