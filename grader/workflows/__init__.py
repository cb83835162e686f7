"""What each command does, from the files it is given to the files it leaves. No printing happens here."""
