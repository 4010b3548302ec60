class Only
