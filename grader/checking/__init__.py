"""`sbornik check`: whether a problem or an assignment can be trusted."""
