a: x
image: a/b:1 # Zq7&K"x 9
