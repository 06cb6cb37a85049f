about: The plant 1/(s(s + 1)(s + 2)) in a loop with the gain k.
num: [k]
den: [1, 3, 2, k]
