uniform sampler2D picture;
uniform vec4 channels;
uniform vec2 size;
out vec4 color;

void main() {
  color = texture(picture, gl_FragCoord.xy / size);
  if (channels != vec4(0)) color = vec4(dot(color, channels) + float(dot(channels, vec4(1)) < 0.0));
}
