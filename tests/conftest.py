from hypothesis import settings

# Property tests are seeded and quick, and never timed.
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=100, database=None)
settings.load_profile("seeded")
