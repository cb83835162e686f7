"""The course as an LTI 1.3 tool. Only `protocol` imports pylti1p3, and only once a platform is dealt with."""
