"""sbornik: an exercise generator and autograder. The public interface is the `sbornik` command."""
